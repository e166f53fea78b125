"""Generated requests, sound and unsound, get no server error and only the replies described."""

import os
from contextlib import closing

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance, status_code_conformance

from opday_services.log.sqlite import SqliteLog
from tests.support.bidding import DAY, small_market
from tests.support.gateway import gateway_of, on_a_port

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("schemathesis")]

EXAMPLES = int(os.environ.get("OPDAY_FUZZ_EXAMPLES", "15"))
CHECKS = [not_a_server_error, status_code_conformance, response_schema_conformance]


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    with (
        closing(SqliteLog()) as log,
        on_a_port(gateway_of(log, tmp_path_factory.mktemp("fuzz"))) as served,
    ):
        small_market(served)
        served.step(DAY, "settlement")
        served.schema = schemathesis.openapi.from_url(f"{served.url}/openapi.json")
        yield served


def test_the_document_is_valid_openapi_and_names_no_other_site(api):
    api.schema.validate()
    assert "http" not in api.get("public", "/openapi.json").text.replace('"type":"http"', "")


@pytest.mark.parametrize("mode", GenerationMode)
def test_no_generated_request_gets_a_server_error(api, mode):
    operations = [each.ok() for each in api.schema.get_all_operations()]
    assert len(operations) > 15
    for operation in operations:
        if mode is GenerationMode.POSITIVE or operation.body or operation.query:
            _try(api, operation, mode)


def _try(api, operation, mode):
    roles = ["A", "operator"] if operation.method.upper() == "POST" else ["A", "auditor"]

    @settings(
        max_examples=EXAMPLES,
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(operation.as_strategy(generation_mode=mode), st.booleans())
    def run(case, on_the_real_day):
        if on_the_real_day and "day" in (case.path_parameters or ()):
            case.path_parameters["day"] = DAY
        if operation.path.endswith("/events"):
            case.query = {**(case.query or {}), "follow": "false"}  # or it would never end
        for who in roles:
            case.call_and_validate(headers=api.headers(who), checks=CHECKS)

    run()
