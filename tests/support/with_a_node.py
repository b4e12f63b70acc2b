"""Runs a command with an Elasticsearch node of its own: python -m tests.support.with_a_node ..."""

import os
import subprocess
import sys

from tests.support.elasticsearch_node import ElasticsearchNode

if __name__ == "__main__":
    with ElasticsearchNode() as node:
        access = {"URL": node.url, "USER": node.user, "PASSWORD": node.password}
        settings = {f"PANIZZI_SEARCH_{name}": value for name, value in access.items()}
        status = subprocess.call(sys.argv[1:], env={**os.environ, **settings})
    sys.exit(status)
