# From the checkout's root:  docker build -f deploy/Dockerfile -t tongcha .
FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/tongcha \
 && /opt/tongcha/bin/pip install --no-cache-dir "/source[opensearch]"

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --home-dir /var/lib/tongcha tongcha \
 && install -d -o tongcha -g tongcha -m 750 /var/lib/tongcha \
 && install -o tongcha -g tongcha -m 640 /dev/null /var/lib/tongcha/tongcha.toml
COPY --from=build /opt/tongcha /opt/tongcha
ENV PATH=/opt/tongcha/bin:$PATH PYTHONUNBUFFERED=1
USER 10001:10001
WORKDIR /var/lib/tongcha
VOLUME /var/lib/tongcha
EXPOSE 8080 2100
HEALTHCHECK --start-period=30s --timeout=10s \
  CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8080); c.request('GET', '/healthz'); assert c.getresponse().status == 200"]
ENTRYPOINT ["tongcha"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8080", "--z3950-port", "2100"]
