import pytest

from crcc_steps.phrasebook import phrases_of, understand
from crcc_steps.phrases import phrasebooks
from crcc_steps.sentences import reading_entry, sentences
from crcc_steps.story import READING


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["es", "en"])
def test_every_sentence_is_listed_with_an_example_that_it_reads(lang):
    listed = sentences(lang)
    for name, book in phrasebooks(lang).items():
        phrases = phrases_of(*book.given, book.when, *book.then)
        wordings = [wording for entry in listed[name] for wording in entry.wordings]
        for phrase, wording in zip(phrases, wordings, strict=True):
            assert wording.text == phrase.text
            assert understand(wording.example, phrase)
    assert understand(reading_entry(lang).wordings[0].example, READING.in_lang(lang))
