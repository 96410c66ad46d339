"""The words of the frame around each page, for docs/theme/ to choose from by a page's folder."""

from crcc_conformance.publish.site.language import LANGUAGES, Language


def theme_words() -> dict[str, dict[str, str]]:
    return {language.code: _words(language) for language in LANGUAGES}


def _words(language: Language) -> dict[str, str]:
    say = language.wording
    return {
        "name": say("Circular Única, ejecutable"),
        "menu": say("Índice"),
        "search": say("Buscar"),
        "none": say("Sin resultados. Pruebe con menos palabras."),
        "one": say("1 página"),
        "many": say("{n} páginas"),
        "unofficial": say("Publicación no oficial"),
        "notice": say("Aviso y alcance"),
        "translation": say("La traducción es de un modelo de lenguaje. La fuente es el español:"),
        "source": say("véase esta página en español"),
    }
