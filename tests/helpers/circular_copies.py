"""An invented article, and the ways to print and check it."""

from pathlib import Path

import pypdf
from pypdf.generic import ContentStream, DictionaryObject, NameObject

TEXT = """\
Artículo 4.5.3.9. Riego de los jardines.
El jardinero regará los rosales cada 3 días, salvo que
haya llovido durante la noche anterior en el barrio.
Las herramientas se guardarán limpias en el cobertizo
antes de que termine la jornada de trabajo del turno.
Ningún visitante podrá cortar flores sin un permiso
escrito y firmado por quien administre el parque.
"""
FEATURE = """\
# language: es
@articulo:4.5.3.9
Característica: Riego
  Regla: Se riega «{}»
"""


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def pdf(text):
    """Two lines to a page, between a running header and a page number."""
    writer = pypdf.PdfWriter()
    font = {"/Subtype": "/Type1", "/BaseFont": "/Helvetica", "/Encoding": "/WinAnsiEncoding"}
    resources = DictionaryObject({NameObject(k): NameObject(v) for k, v in font.items()})
    for key in ("/F", "/Font"):
        resources = DictionaryObject({NameObject(key): resources})
    lines = text.splitlines()
    for at in range(0, len(lines), 2):
        page = writer.add_blank_page(600, 200)
        page[NameObject("/Resources")] = resources
        printed = ["Reglamento del parque", *lines[at : at + 2], str(at // 2 + 1)]
        shown = "".join(f"({line}) Tj T* " for line in printed)
        content = ContentStream(None, writer)
        content.set_data(f"BT /F 10 Tf 14 TL 20 150 Td {shown}ET".encode("cp1252"))
        page.replace_contents(content)
    return writer
