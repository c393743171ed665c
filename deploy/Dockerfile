# From the repository's root: docker build --file deploy/Dockerfile --tag sitecalc .
ARG PYTHON=python:3.11-slim

FROM ${PYTHON} AS build
ARG EXTRAS=postgres,openai,anthropic,mcp
WORKDIR /source
COPY pyproject.toml constraints.txt README.md LICENSE ./
COPY assistant assistant
COPY knowledge knowledge
COPY tools tools
RUN python -m venv /opt/sitecalc \
    && /opt/sitecalc/bin/pip install --no-cache-dir --constraint constraints.txt ".[${EXTRAS}]"

FROM ${PYTHON}
RUN useradd --uid 10001 --user-group --create-home --home-dir /var/lib/sitecalc sitecalc
COPY --from=build /opt/sitecalc /opt/sitecalc
ENV PATH=/opt/sitecalc/bin:$PATH SITECALC_HOME=/var/lib/sitecalc
USER 10001:10001
WORKDIR /var/lib/sitecalc
VOLUME /var/lib/sitecalc
EXPOSE 8000
HEALTHCHECK --interval=10s --start-period=60s \
    CMD ["python", "-c", "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/readyz')"]
ENTRYPOINT ["sitecalc"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
