//! A PostgreSQL server of a test's own, on loopback.

use std::net::TcpListener;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use super::{output_of, sql};

pub struct Postgres {
    /// With no database named.
    pub server: String,
    folder: TempDir,
    port: u16,
}

impl Postgres {
    /// `initdb` and `pg_ctl` must be on the path.
    pub fn new() -> Self {
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let postgres = Self {
            server: format!("postgres://postgres@127.0.0.1:{port}"),
            folder: tempfile::tempdir().unwrap(),
            port,
        };
        std::fs::set_permissions(&postgres.folder, PermissionsExt::from_mode(0o777)).unwrap();
        output_of(postgres.tool("initdb").args([
            "--no-sync",
            "--auth=trust",
            "--username=postgres",
            "--encoding=UTF8",
        ]));
        postgres.start();
        postgres
    }

    pub fn start(&self) {
        let options = format!("-p {} -c listen_addresses=127.0.0.1 -c unix_socket_directories=", self.port);
        output_of(self.tool("pg_ctl").args(["start", "--wait", "--log=log", "-o", &options]));
    }

    /// From now on, `user` gets in only over TLS and with this password. Returns the certificate of the authority that
    /// vouches for the server, as `localhost`. `openssl` must be on the path.
    pub fn require_tls(&self, user: &str, password: &str) -> PathBuf {
        let openssl = |arguments: &str| {
            let key = "req -x509 -newkey rsa:2048 -noenc -days 1".split(' ');
            output_of(self.tool("openssl").args(key).args(arguments.split(' ')))
        };
        openssl("-subj /CN=authority -keyout authority.key -out authority.crt");
        openssl(
            "-subj /CN=localhost -keyout data/server.key -out data/server.crt -CA authority.crt -CAkey authority.key \
             -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE",
        );
        let rules = format!("hostssl all {user} 127.0.0.1/32 scram-sha-256\nhost all postgres 127.0.0.1/32 trust\n");
        std::fs::write(self.folder.path().join("data/pg_hba.conf"), rules).unwrap();
        let url = format!("{}/postgres", self.server);
        sql(&url, &format!("CREATE ROLE {user} LOGIN SUPERUSER PASSWORD $password${password}$password$"));
        sql(&url, "ALTER SYSTEM SET ssl = on");
        self.stop();
        self.start();
        self.folder.path().join("authority.crt")
    }

    /// As in a crash, with no checkpoint.
    pub fn stop(&self) -> bool {
        self.tool("pg_ctl").args(["stop", "--wait", "--mode=immediate"]).output().unwrap().status.success()
    }

    /// PostgreSQL refuses to run as root.
    fn tool(&self, name: &str) -> Command {
        let is_root = self.folder.path().metadata().unwrap().uid() == 0;
        let mut command = Command::new(if is_root { "setpriv" } else { name });
        if is_root {
            command.args(["--reuid=postgres", "--regid=postgres", "--clear-groups", name]);
        }
        command.current_dir(&self.folder).env("PGDATA", "data");
        command
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        self.stop();
    }
}
