<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>{{ site.name[:16] }}</ShortName>
  <Description>{{ (site.description or site.name)[:1024] }}</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <OutputEncoding>UTF-8</OutputEncoding>
  <Image type="image/svg+xml">{{ visit.absolute("/icon.svg") }}</Image>
  <Url type="text/html" template="{{ visit.absolute('/') }}?q={searchTerms}"/>
  {% for type, path in (("application/atom+xml", "/feed.atom"), ("application/json", "/api/v1/search")) %}
  <Url type="{{ type }}" indexOffset="0" template="{{ visit.absolute(path) }}?q={searchTerms}&amp;offset={startIndex?}&amp;limit={count?}"/>
  {% endfor %}
  <Url type="application/x-suggestions+json" rel="suggestions" template="{{ visit.absolute('/opensearch/suggest') }}?q={searchTerms}"/>
  <Url type="application/opensearchdescription+xml" rel="self" template="{{ visit.absolute('/opensearch.xml') }}"/>
</OpenSearchDescription>
