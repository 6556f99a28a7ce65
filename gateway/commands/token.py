"""tongcha token"""

import click

from gateway.commands._shared import config, config_option, tell
from gateway.commands._table import print_table


@click.group("token")
@config_option
def command() -> None:
    """Manage the tokens of the back office's JSON API."""


@command.command()
@click.argument("user")
@click.option("--label", default="", help="What it is for.")
@config_option
def add(user: str, label: str) -> None:
    """Print a new token, which may do what its user may. It is not shown again."""
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.tokens import create_token

    token, secret = create_token(config(), user, label, COMMAND_LINE)
    click.echo(secret)
    tell(f"`tongcha token revoke {token.id}` revokes it")


@command.command("list")
@config_option
def list_tokens() -> None:
    """Show the tokens, without their secrets."""
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.tokens import tokens_seen_by
    from gateway.staff.users import User

    tokens = tokens_seen_by(config(), User(COMMAND_LINE, "administrator"))
    rows = [(t.id, t.user, t.label, t.created[:10], t.used or "") for t in tokens]
    print_table(["ID", "USER", "LABEL", "CREATED", "LAST USED"], rows)


@command.command()
@click.argument("id")
@config_option
def revoke(id: str) -> None:
    """Revoke the token with this id, at once."""
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.tokens import revoke_token
    from gateway.staff.users import User

    revoke_token(config(), id, User(COMMAND_LINE, "administrator"))
    tell(f"Revoked {id}")
