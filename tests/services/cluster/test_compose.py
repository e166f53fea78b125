"""What can be checked of the Compose file without Docker."""

import subprocess
import sys

from ruamel.yaml import YAML

from opday_services.cli import main
from tests.support.cluster import STAGES
from tests.support.shared import ROOT

COMPOSE = YAML(typ="safe").load(ROOT / "docker-compose.yml")


def test_every_service_has_a_health_check_and_listens_only_on_loopback():
    assert {"kafka", "redis", *STAGES, "views", "timeline", "gateway"} <= set(COMPOSE["services"])
    ports = [port for each in COMPOSE["services"].values() for port in each["ports"]]
    assert all(port.startswith("127.0.0.1:") for port in ports)
    assert len({port.split(":")[1] for port in ports}) == len(ports)
    assert all(each["healthcheck"]["test"] for each in COMPOSE["services"].values())


def test_kafka_and_redis_keep_their_data_in_named_volumes():
    kafka, redis = (COMPOSE["services"][name] for name in ("kafka", "redis"))
    assert kafka["volumes"] == [f"kafka:{kafka['environment']['KAFKA_LOG_DIRS']}"]
    assert redis["volumes"] == ["redis:/data"]
    assert {"kafka", "redis"} <= set(COMPOSE["volumes"])


def test_each_of_our_services_is_a_command_that_parses_and_does_not_run_as_root():
    for service in (each for each in COMPOSE["services"].values() if "build" in each):
        name, *arguments = service["command"]
        main.get_command(None, name).make_context(name, arguments)
        assert "\nUSER 10001\n" in (ROOT / service["build"]["dockerfile"]).read_text()


def test_the_file_is_valid_under_the_compose_specification():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run([*check, ROOT / "docker-compose.yml"], capture_output=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
