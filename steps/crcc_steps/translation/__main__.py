"""`python -m crcc_steps.translation [--write]`: what lacks its English, or is no longer said."""

import json
import sys
from collections.abc import Sequence

from crcc_steps.translation import FOLDER, catalogue
from crcc_steps.translation.inventory import inventory

_HEAD = "# Spanish is the source. The English is a model's translation.\n"


def main(arguments: Sequence[str]) -> int:
    subjects, known = inventory(), catalogue()
    missing = [
        (name, text) for name, texts in subjects.items() for text in texts if text not in known
    ]
    unused = known.keys() - {text for texts in subjects.values() for text in texts}
    for name, text in missing:
        print(f"missing in {name}.toml: {text}")
    for text in sorted(unused):
        print(f"no longer said: {text}\n       which was: {known[text]}")
    if "--write" in arguments:
        _write(subjects)
        print(f"Wrote the files in {FOLDER}. Empty `en` entries to fill in: {len(missing)}.")
        return 0
    return int(bool(missing or unused))


def _write(subjects: dict[str, list[str]]) -> None:
    """Each file in the order of its source, with an empty `en` for each text to translate."""
    known = catalogue()
    for path in FOLDER.glob("*.toml"):
        if path.stem not in subjects:
            path.unlink()
    for name, texts in subjects.items():
        entries = [
            f"\n[[texts]]\nes = {_quoted(text)}\nen = {_quoted(known.get(text, ''))}\n"
            for text in texts
        ]
        (FOLDER / f"{name}.toml").write_text(_HEAD + "".join(entries), "utf-8", newline="\n")


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
