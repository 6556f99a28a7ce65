"""Fan a search out to the repositories and merge their answers. Front doors call ``Gateway``."""

from gateway.search.core import Gateway
from gateway.search.messages import FacetValue, Hit, Holder, Results, SearchRequest, Status

__all__ = ["FacetValue", "Gateway", "Hit", "Holder", "Results", "SearchRequest", "Status"]
