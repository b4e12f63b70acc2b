import re
from dataclasses import fields
from pathlib import Path

import pytest
import yaml
from sqlalchemy import make_url

from app.cli.main import main
from app.settings import Settings
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.reference import reference
from tests.support.elasticsearch_distribution import VERSION

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
DOCS = "\n".join(page.read_text() for page in PAGES)
SETTINGS = [f"PANIZZI_{field.name.upper()}" for field in fields(Settings)]
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def test_the_reference_is_current():
    assert (ROOT / "docs/dictionary-reference.md").read_text() == reference() + "\n", (
        "Run: make docs"
    )


@pytest.mark.parametrize("name", SETTINGS + [f"panizzi {command}" for command in main.commands])
def test_every_setting_and_command_is_documented(name):
    assert name in DOCS


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_compose_runs_the_engine_that_the_tests_use_and_keeps_it_private():
    engine = SERVICES["elasticsearch"]
    assert engine["image"].endswith(f"/elasticsearch:{VERSION}")
    assert "ports" not in engine
    assert engine["environment"]["xpack.security.enabled"] == "true"


@pytest.mark.parametrize("name", ["app", "worker", "elasticsearch"])
def test_compose_services_have_checks_volumes_and_no_default_secret(name):
    service = SERVICES[name]
    assert service["healthcheck"]["test"]
    assert service["volumes"]
    [secret] = [value for key, value in service["environment"].items() if "PASSWORD" in key]
    assert secret.startswith("${ELASTIC_PASSWORD:?")


@pytest.mark.parametrize("name", ["app", "worker"])
def test_compose_uses_commands_and_settings_that_exist(name):
    _, command, *arguments = SERVICES[name]["command"]
    assert main.commands[command].make_context(command, arguments).args == []
    assert set(SERVICES[name]["environment"]) <= set(SETTINGS)


def test_compose_offers_a_private_postgresql_that_the_app_and_the_worker_use():
    added = yaml.safe_load((ROOT / "docker-compose.postgresql.yml").read_text())
    server = added["services"].pop("postgresql")
    given = server["environment"]
    assert "ports" not in server
    assert server["healthcheck"]["test"]
    assert server["volumes"][0].partition(":")[0] in added["volumes"]
    assert given["POSTGRES_PASSWORD"].startswith("${POSTGRES_PASSWORD:?")
    assert set(added["services"]) == {name for name, each in SERVICES.items() if "build" in each}
    for service in added["services"].values():
        assert service["depends_on"] == {"postgresql": {"condition": "service_healthy"}}
        address = Settings.from_environment(service["environment"]).database_url
        url = make_url(address.replace(given["POSTGRES_PASSWORD"], "filled-in"))
        assert (url.drivername, url.host, url.password) == ("postgresql", "postgresql", "filled-in")
        assert (url.username, url.database) == (given["POSTGRES_USER"], given["POSTGRES_DB"])
    assert "'.[postgresql]'" in (ROOT / "Dockerfile").read_text()


def test_the_conversions_in_the_docs_pass_the_checks():
    examples = re.findall(
        r"```yaml\n(wording:.*?)```", (ROOT / "docs/conversions.md").read_text(), re.S
    )
    files = {f"conversion_example_{n}.yaml": text for n, text in enumerate(examples)}
    dictionary = parse_dictionary({**default_dictionary().files, **files})
    assert dictionary.conversions["example_1"].is_a_change
