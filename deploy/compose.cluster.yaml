# Three OpenSearch nodes, an ingest machine and two search gateways; see docs/cluster.md.
# Put the exported catalogues in deploy/exports and name them in deploy/cluster/tongcha.toml.
# Then, in deploy/, on a host with vm.max_map_count of at least 262144:
#   docker compose -f compose.cluster.yaml up --detach --build
#   docker compose -f compose.cluster.yaml exec ingest tongcha ingest
name: tongcha-cluster

x-node: &node
  image: opensearchproject/opensearch:2.19.6
  restart: unless-stopped
  networks: [cluster]
  environment:
    cluster.name: tongcha
    discovery.seed_hosts: node1,node2,node3
    cluster.initial_cluster_manager_nodes: node1,node2,node3
    OPENSEARCH_JAVA_OPTS: -Xms2g -Xmx2g
    # Only the services below can reach the nodes. Across machines, use TLS and credentials.
    DISABLE_INSTALL_DEMO_CONFIG: "true"
    DISABLE_SECURITY_PLUGIN: "true"
  ulimits:
    nofile: 65536
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:9200/_cluster/health"]
    interval: 10s
    start_period: 120s

x-tongcha: &tongcha
  image: tongcha
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  networks: [cluster, doors]
  depends_on:
    node1: {condition: service_healthy}
    node2: {condition: service_healthy}
    node3: {condition: service_healthy}
  environment:
    TONGCHA_CONFIG: /etc/tongcha/tongcha.toml
    SQLITE_TMPDIR: /var/lib/tongcha
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

# A search gateway has the settings and nothing else.
x-gateway: &gateway
  <<: *tongcha
  volumes: ["./cluster:/etc/tongcha:ro"]
  tmpfs: [/tmp, "/var/lib/tongcha:uid=10001,gid=10001"]

services:
  node1:
    <<: *node
    hostname: node1
    volumes: ["node1:/usr/share/opensearch/data"]
  node2:
    <<: *node
    hostname: node2
    volumes: ["node2:/usr/share/opensearch/data"]
  node3:
    <<: *node
    hostname: node3
    volumes: ["node3:/usr/share/opensearch/data"]

  # The ports are for a proxy on this machine: /oai, /admin and /pictures go to the first.
  ingest:
    <<: *tongcha
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./cluster:/etc/tongcha:ro", "./exports:/exports:ro", "stores:/var/lib/tongcha"]
  gateway1:
    <<: *gateway
    ports: ["127.0.0.1:8081:8080", "127.0.0.1:2101:2100"]
  gateway2:
    <<: *gateway
    ports: ["127.0.0.1:8082:8080", "127.0.0.1:2102:2100"]

networks:
  cluster:
    internal: true
  doors:

volumes:
  node1:
  node2:
  node3:
  stores:
