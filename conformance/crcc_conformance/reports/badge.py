"""badge.svg. It is green for full conformance and for nothing else."""

from xml.etree.ElementTree import Element, SubElement, tostring

from crcc_conformance.reports.overview import Overview, Tone
from crcc_conformance.reports.statement import statement

_NAME = "crcc-spec"
_FILLS: dict[Tone, str] = {"good": "#1a7f37", "partial": "#a85d00", "bad": "#c62828"}
_CHARACTER, _PADDING = 6.0, 7


def render_badge(overview: Overview) -> str:
    message = ", ".join([overview.verdict.lower(), *overview.qualifiers])
    parts = [(_NAME, "#444c56"), (message, _FILLS[overview.tone])]
    widths = [round(len(text) * _CHARACTER) + 2 * _PADDING for text, _ in parts]
    svg = Element(
        "svg",
        {"font-family": "Verdana,DejaVu Sans,sans-serif", "font-size": "11"},
        xmlns="http://www.w3.org/2000/svg",
        width=str(sum(widths)),
        height="20",
        role="img",
        lang=overview.say.lang,
    )
    SubElement(svg, "title").text = f"{overview.facts['candidate']} · {overview.verdict_line}"
    SubElement(svg, "desc").text = "\n".join(map(": ".join, statement(overview)))
    left = 0
    for (text, fill), width in zip(parts, widths, strict=True):
        SubElement(svg, "rect", x=str(left), width=str(width), height="20", fill=fill)
        # textLength makes the words fit whichever font the viewer has.
        fit = {"textLength": str(width - 2 * _PADDING), "lengthAdjust": "spacingAndGlyphs"}
        SubElement(svg, "text", fit, x=str(left + _PADDING), y="14", fill="#fff").text = text
        left += width
    return tostring(svg, encoding="unicode") + "\n"
