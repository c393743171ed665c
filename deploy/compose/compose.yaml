# PostgreSQL, two replicas and a TLS proxy. Copy example.env to .env, fill it in, then: docker compose up --detach
services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: sitecalc
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image's first, temporary server answers on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=sitecalc]
      interval: 5s
      retries: 12

  sitecalc:
    build:
      context: ../..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    deploy:
      replicas: 2
    env_file: .env
    environment:
      SITECALC_API_KEYS: ${SITECALC_API_KEYS:?set it in .env}
      SITECALC_DATABASE_URL: postgresql://sitecalc:${POSTGRES_PASSWORD}@database/sitecalc
      SITECALC_PUBLIC_URL: https://${DOMAIN:?set it in .env}
    depends_on:
      database:
        condition: service_healthy
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 30s

  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      DOMAIN: ${DOMAIN}
    ports: ["80:80", "443:443"]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [sitecalc]

volumes:
  certificates:
  database:
