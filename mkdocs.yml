# MkDocs gets the generated pages from the hook. Zensical runs no hook, so it needs
# `crcc-spec docs pages` first. See docs/manual/site.md.
site_name: Circular Única, ejecutable
use_directory_urls: false

hooks:
  - docs/hook.py
exclude_docs: |
  /hook.py
  /theme/
  __pycache__/

theme:
  name: material
  variant: classic
  custom_dir: docs/theme
  language: es
  font: false
  favicon: assets/icon.svg
  features:
    - navigation.sections
    - navigation.footer
    - content.code.copy
extra_css:
  - assets/site.css
  - assets/article.css
  - assets/forms.css
  - assets/print.css
extra_javascript:
  - assets/search.js
  - assets/quotations.js
  - assets/switch.js

# The theme's search needs a server or a script from a CDN; assets/search.js needs neither.
plugins:
  - search:
      enabled: false

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - toc:
      toc_depth: 3
  - pymdownx.superfences

validation:
  links:
    anchors: warn
    absolute_links: warn
    unrecognized_links: warn

# Each language gets this menu, with the articles before the manual, and any page of the manual
# that is not here at its end.
nav:
  - index.md
  - guia.md
  - preguntas.md
  - consulta.md
  - revision.md
  - frases.md
  - cobertura.md
  - cifras.md
  - solidez.md
  - glosario.md
  - Manual (English):
      - manual/getting-started.md
      - Test a system:
          - manual/adapter.md
          - manual/protocol.md
          - manual/packs.md
          - manual/operations.md
          - manual/statement.md
          - manual/verdicts.md
          - manual/failures.md
          - manual/readings.md
          - manual/own-scenarios.md
          - manual/generated-cases.md
          - manual/procedures.md
          - manual/ci.md
          - manual/reports.md
          - manual/workbook.md
          - manual/safety.md
      - Calculate:
          - manual/calc.md
          - manual/files.md
          - manual/library.md
          - manual/calendars.md
      - Maintain:
          - manual/circular.md
          - manual/site.md
          - manual/architecture.md
          - manual/adding-an-article.md
          - manual/benchmarks.md
