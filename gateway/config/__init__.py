"""tongcha.toml. Each table is a frozen dataclass; its fields are the table's keys."""

from gateway.config.model import Config, RepositoryConfig, load_config

__all__ = ["Config", "RepositoryConfig", "load_config"]
