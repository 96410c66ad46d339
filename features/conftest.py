import pytest


def pytest_configure(config: pytest.Config) -> None:
    # Loaded only with these features: its one step would match any project's sentences.
    config.pluginmanager.import_plugin("crcc_steps.bdd")
