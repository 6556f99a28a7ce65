"""tongcha user"""

import sys

import click

from gateway.commands._shared import config, config_option, config_path, tell
from gateway.commands._table import print_table

_role = click.option("--role", type=click.Choice(["administrator", "cataloguer"]))
_repositories = click.option(
    "--repository",
    "-r",
    "repositories",
    metavar="ID",
    multiple=True,
    help="A repository in which a cataloguer works. Repeatable.",
)


@click.group("user")
@config_option
def command() -> None:
    """Manage the users of the back office at /admin, which is off until there is one.

    A password is asked for at the terminal, or read from standard input.

    \b
      tongcha user add chen
      tongcha user add lin --repository paintings
    """


def _password() -> str:
    if sys.stdin.isatty():
        return str(click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    return sys.stdin.readline().removeprefix("\ufeff").rstrip("\r\n")


def _role_of(role: str | None, repositories: tuple[str, ...]) -> str | None:
    if role == "administrator" and repositories:
        raise click.UsageError("an administrator works in every repository")
    return "cataloguer" if repositories else role


@command.command()
@click.argument("name")
@_role
@_repositories
@config_option
def add(name: str, role: str | None, repositories: tuple[str, ...]) -> None:
    """Create an administrator or, with --repository, a cataloguer."""
    from gateway.config.editing import editing
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.users import User, add_user

    user = User(name, _role_of(role, repositories) or "administrator", repositories)
    if not config_path().exists():
        with editing(config_path()):
            tell(f"Writing a new {config_path()}")
    user = add_user(config(), user, _password(), COMMAND_LINE)
    tell(f"Added the {user.role} {user.name}, who can sign in at /admin of `tongcha serve`")


@command.command("list")
@config_option
def list_users() -> None:
    """Show the users and their roles."""
    from gateway.staff.users import all_users

    rows = [(user.name, user.role, ", ".join(user.repositories)) for user in all_users(config())]
    print_table(["NAME", "ROLE", "REPOSITORIES"], rows)


@command.command()
@click.argument("name")
@_role
@_repositories
@config_option
def change(name: str, role: str | None, repositories: tuple[str, ...]) -> None:
    """Give a user another role, or these repositories in place of the earlier ones."""
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.users import change_user

    if not (role := _role_of(role, repositories)):
        raise click.UsageError("give --role or --repository")
    user = change_user(config(), name, COMMAND_LINE, role, repositories or None)
    tell(f"{user.name}: {user.role} {', '.join(user.repositories)}".rstrip())


@command.command()
@click.argument("name")
@config_option
def password(name: str) -> None:
    """Set a user's password, and end their sessions."""
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.users import change_user

    user = change_user(config(), name, COMMAND_LINE, password=_password())
    tell(f"Changed the password of {user.name}")


@command.command()
@click.argument("name")
@config_option
def remove(name: str) -> None:
    """Remove a user, with their sessions and tokens."""
    from gateway.staff.database import COMMAND_LINE
    from gateway.staff.users import remove_user

    remove_user(config(), name, COMMAND_LINE, even_the_last=True)
    tell(f"Removed {name}")
