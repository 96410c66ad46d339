# MkDocs gets the generated pages from the hook. Zensical runs no hook, so it needs
# `crcc-spec docs pages` first. See docs/manual/site.md.
site_name: Circular Única, ejecutable
site_description: >-
  Artículos de la Circular Única de la CRCC explicados con escenarios que se comprueban.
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
  - assets/print.css
extra_javascript:
  - assets/search.js
  - assets/quotations.js

# The theme's search needs a server or a script from a CDN; assets/search.js needs neither.
plugins:
  - search:
      enabled: false

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - tables
  - toc:
      toc_depth: 3
  - pymdownx.superfences

validation:
  links:
    anchors: warn
    absolute_links: warn
    unrecognized_links: warn

nav:
  - Inicio: index.md
  - cobertura.md
  - preguntas.md
  - cifras.md
  - solidez.md
  - glosario.md
  - Parte 2 · Derivados:
      - articulos/2.4.1.1.md
      - articulos/2.4.1.2.md
      - articulos/2.4.2.1.md
      - articulos/2.4.2.2.md
      - articulos/2.4.2.3.md
      - articulos/2.4.2.4.md
      - articulos/2.4.4.33.md
      - articulos/2.4.4.34.md
  - Parte 4 · Renta Variable:
      - articulos/4.5.3.7.md
      - articulos/4.5.3.8.md
      - articulos/4.5.3.9.md
      - articulos/4.5.3.10.md
      - articulos/4.5.3.11.md
      - articulos/4.5.3.12.md
      - articulos/4.5.3.13.md
      - articulos/4.5.3.14.md
      - articulos/4.6.1.1.md
      - articulos/4.6.1.2.md
      - articulos/4.6.1.3.md
      - articulos/4.6.1.4.md
      - articulos/4.6.1.5.md
      - articulos/4.6.1.6.md
  - Parte 6 · Divisas:
      - articulos/6.5.3.1.md
      - articulos/6.5.3.2.md
      - articulos/6.5.3.3.md
      - articulos/6.5.3.4.md
      - articulos/6.5.3.5.md
  - Calendario:
      - articulos/dias-habiles.md
  - Manual (English):
      - manual/getting-started.md
      - Test a system:
          - manual/adapter.md
          - manual/protocol.md
          - manual/operations.md
          - manual/verdicts.md
          - manual/ci.md
          - manual/reports.md
          - manual/workbook.md
      - Calculate:
          - manual/calc.md
          - manual/files.md
          - manual/library.md
      - Maintain:
          - manual/circular.md
          - manual/site.md
          - manual/architecture.md
          - manual/adding-an-article.md
          - manual/benchmarks.md
