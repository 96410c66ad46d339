"""badge.svg. It is green for full conformance and for nothing else; blue is as declared."""

import textwrap
from xml.etree.ElementTree import Element, SubElement, tostring

from crcc_conformance.reports.declarations import in_brief
from crcc_conformance.reports.overview import Overview, Tone
from crcc_conformance.reports.statement import statement

_NAME = "crcc-spec"
_FILLS: dict[Tone, str] = {"good": "#1a7f37", "partial": "#a85d00", "bad": "#c62828"}
_GREY, _BLUE = "#444c56", "#0b5cad"
_CHARACTER, _PADDING, _HEIGHT, _LINE = 6.0, 7, 20, 70


def render_badge(overview: Overview) -> str:
    message = ", ".join([overview.verdict.lower(), *overview.qualifiers])
    is_declared = overview.report.verdict == "conforms_as_declared"
    parts = [(_NAME, _GREY), (message, _BLUE if is_declared else _FILLS[overview.tone])]
    widths = [_width(text) for text, _ in parts]
    # What was declared goes below, on as many lines as it takes.
    brief = " · ".join(
        word.replace(" ", "\xa0") for word in in_brief(overview.report, overview.say)
    )
    lines = textwrap.wrap(brief, _LINE, break_long_words=False, break_on_hyphens=False)
    lines = [line.replace("\xa0", " ").strip("· ") for line in lines]
    whole = max([sum(widths), *map(_width, lines)])
    widths[1] = whole - widths[0]
    svg = Element(
        "svg",
        {"font-family": "Verdana,DejaVu Sans,sans-serif", "font-size": "11"},
        xmlns="http://www.w3.org/2000/svg",
        width=str(whole),
        height=str(_HEIGHT * (1 + len(lines))),
        role="img",
        lang=overview.say.lang,
    )
    SubElement(svg, "title").text = f"{overview.facts['candidate']} · {overview.verdict_line}"
    SubElement(svg, "desc").text = "\n".join(map(": ".join, statement(overview, is_public=True)))
    left = 0
    for (text, fill), width in zip(parts, widths, strict=True):
        _box(svg, text, fill, left, 0, width)
        left += width
    for row, line in enumerate(lines, start=1):
        _box(svg, line, _GREY, 0, row * _HEIGHT, whole)
    return tostring(svg, encoding="unicode") + "\n"


def _width(text: str) -> int:
    return round(len(text) * _CHARACTER) + 2 * _PADDING


def _box(svg: Element, text: str, fill: str, left: int, top: int, width: int) -> None:
    size = {"width": str(width), "height": str(_HEIGHT)}
    SubElement(svg, "rect", size, x=str(left), y=str(top), fill=fill)
    # textLength makes the words fit whichever font the viewer has.
    fit = {"textLength": str(_width(text) - 2 * _PADDING), "lengthAdjust": "spacingAndGlyphs"}
    SubElement(svg, "text", fit, x=str(left + _PADDING), y=str(top + 14), fill="#fff").text = text
