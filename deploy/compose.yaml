# One machine. Put the exported catalogues in deploy/exports, then, in deploy/:
#   docker compose up --detach --build
#   docker compose exec tongcha tongcha add palace '/exports/*.csv'
name: tongcha

services:
  tongcha:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    image: tongcha
    init: true
    restart: unless-stopped
    stop_grace_period: 40s
    ports:
      # HTTP is for a proxy on this machine. Drop the second 127.0.0.1 to publish Z39.50.
      - "127.0.0.1:8080:8080"
      - "127.0.0.1:2100:2100"
    volumes:
      - state:/var/lib/tongcha
      - ./exports:/exports:ro
    environment:
      # A large ingest's scratch tables belong on the disk, not in the /tmp below.
      SQLITE_TMPDIR: /var/lib/tongcha
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true

volumes:
  state:
