"""Say why a target failed, without its address or anything that it sent."""

import os
import ssl

from connectors.targets.interface import TargetError


def unreachable(error: OSError) -> TargetError:
    if isinstance(error, ssl.SSLError):
        return TargetError("no secure connection to it can be made")
    cause = os.strerror(error.errno).lower() if error.errno and error.errno > 0 else "no connection"
    return TargetError(f"it cannot be reached: {cause}")


def oversized(most: int) -> TargetError:
    return TargetError(f"its reply is larger than the limit of {most:,} bytes")


def hung_up() -> TargetError:
    return TargetError("it closed the connection without a whole answer")
