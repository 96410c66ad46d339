"""Lets `mkdocs build` add the generated pages by itself."""

from crcc_conformance.publish.site.builder import on_files, on_page_markdown, on_post_build

__all__ = ["on_files", "on_page_markdown", "on_post_build"]
