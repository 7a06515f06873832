ARG BUILD_IMAGE=rust:1.95-bookworm
ARG RUNTIME_IMAGE=debian:bookworm-slim

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
# The dependencies get a layer of their own, which a change to the source leaves in the cache.
COPY Cargo.toml Cargo.lock ./
COPY crates/core/Cargo.toml crates/core/
COPY crates/import/Cargo.toml crates/import/
RUN mkdir -p src crates/core/src crates/import/src tests/replicas benches/speed \
    && touch src/lib.rs src/main.rs crates/core/src/lib.rs crates/import/src/lib.rs \
    && touch tests/replicas/main.rs benches/speed/main.rs \
    && cargo build --release --locked --features replicas --lib
COPY crates crates
COPY src src
COPY examples/graph.csv examples/log.csv examples/live.csv examples/
RUN touch src/lib.rs src/main.rs crates/*/src/lib.rs && cargo build --release --locked --features replicas

FROM ${RUNTIME_IMAGE}
# The certificates are for S3 over TLS. Those for PostgreSQL are built into the program.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /build/target/release/counterseed /usr/local/bin/
RUN useradd --uid 10001 --no-create-home counterseed && install -d -m 700 -o counterseed -g counterseed /data
USER 10001
ENV COUNTERSEED_LISTEN=0.0.0.0:8080 COUNTERSEED_DATA_DIR=/data
# SQLite rebuilds the records through a temporary copy, which would otherwise need room outside the volume.
ENV SQLITE_TMPDIR=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=6s --start-period=10s CMD ["counterseed", "health"]
ENTRYPOINT ["counterseed"]
