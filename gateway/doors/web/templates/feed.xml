<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:opensearch="http://a9.com/-/spec/opensearch/1.1/">
  <id>{{ visit.absolute("/feed.atom", state.search) }}</id>
  <title>{{ state.get("q") or state.get("cql") or state.only("filter", "repository") | map("last") | join(", ") or t("results.everything") }} – {{ site.name }}</title>
  {% if results.partial %}
  <subtitle>{{ t("status.missing") }} {{ results.repositories | rejectattr("status", "eq", "ok") | join(", ", "id") }}</subtitle>
  {% endif %}
  <updated>{{ updated }}</updated>
  <author><name>{{ site.name }}</name></author>
  <link rel="self" type="application/atom+xml" href="{{ visit.absolute('/feed.atom', visit.request.query.items()) }}"/>
  <link rel="alternate" type="text/html" href="{{ visit.absolute('/', state.search or [('view', 'list')]) }}"/>
  <link rel="search" type="application/opensearchdescription+xml" href="{{ visit.absolute('/opensearch.xml') }}"/>
  {% if results.cursor %}
  <link rel="next" type="application/atom+xml" href="{{ visit.absolute('/feed.atom', state.pairs, cursor=results.cursor) }}"/>
  {% endif %}
  <opensearch:totalResults>{{ results.total }}</opensearch:totalResults>
  {% if not asked.cursor %}
  <opensearch:startIndex>{{ asked.offset }}</opensearch:startIndex>
  {% endif %}
  <opensearch:itemsPerPage>{{ asked.limit }}</opensearch:itemsPerPage>
  <opensearch:Query role="request" searchTerms="{{ state.get('q') | urlencode }}"/>
  {% for entry in entries %}
  <entry>
    <id>{{ entry.address }}</id>
    <title>{{ entry.record.title or t("record.untitled") }}</title>
    <updated>{{ entry.updated }}</updated>
    {% for name in entry.record.names() %}
    <author><name>{{ name }}</name></author>
    {% endfor %}
    <link rel="alternate" type="text/html" href="{{ entry.address }}"/>
    {% if entry.holders_page %}
    <link rel="via" href="{{ entry.holders_page }}"/>
    {% endif %}
    <summary>{{ (entry.date, entry.holder, entry.summary[:500]) | select | join(" · ") }}</summary>
  </entry>
  {% endfor %}
</feed>
