"""Has the broker keep each topic but telemetry in gzip, the one codec that every client has.

The broker recodes whatever a writer sends, so no writer's options can shut a subscriber out.
"""

import logging
from collections.abc import Mapping
from typing import Any

from kafka.admin import ConfigResource

from opday_events import Topic
from opday_services.log.kafka.settings import KafkaSettings

_SETTING, _CODEC = "compression.type", "gzip"
_logger = logging.getLogger("opday.kafka")


def codec_setting(settings: KafkaSettings, topic: str) -> dict[str, str]:
    """What a new topic is made with. Telemetry is too much to recode, and stays as it is sent."""
    return {} if topic == settings.name(Topic.TELEMETRY) else {_SETTING: _CODEC}


def set_missing_codecs(admin: Any, settings: KafkaSettings, configs: Mapping[str, Any]) -> None:
    """Release 0.1.0 gave its topics none. One that an administrator has chosen stands."""
    lacking = [
        ConfigResource("TOPIC", topic, wanted)
        for topic, own in configs.items()
        if (wanted := codec_setting(settings, topic))
        and own.get(_SETTING, {}).get("config_source") != "DYNAMIC_TOPIC_CONFIG"
    ]
    results = admin.alter_configs(lacking, raise_on_unknown=False)["topic"] if lacking else {}
    if refused := [topic for topic, result in results.items() if result != "OK"]:
        _logger.warning(
            "%s: the broker did not let %s=%s be set on %d topics (%s), so subscribers still need"
            " each writer's codec",
            *(settings, _SETTING, _CODEC, len(refused), results[refused[0]]),
        )
