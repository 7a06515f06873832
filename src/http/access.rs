//! Who may ask for what: keys, and in their absence the defences of a service on loopback.

use std::net::IpAddr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::uri::Authority;
use axum::http::{HeaderName, HeaderValue, Method, header};
use axum::middleware::Next;
use axum::response::Response;
use clap::Args;
use sha2::{Digest, Sha256};
use subtle::{Choice, ConstantTimeEq};
use tower_http::cors::{AllowHeaders, CorsLayer};

use crate::contract::{Code, Failure};

#[derive(Args, Clone)]
#[command(next_help_heading = "Access")]
pub struct Access {
    /// A key that may do everything. Give several, with commas, to rotate them
    #[arg(long, value_delimiter = ',', value_parser = trimmed, value_name = "KEY")]
    api_key: Vec<String>,
    /// A key that may only read
    #[arg(long, value_delimiter = ',', value_parser = trimmed, value_name = "KEY")]
    read_only_api_key: Vec<String>,
    /// Listen beyond loopback although no key is set
    #[arg(long)]
    allow_anonymous: bool,
    /// A host name that a service with no key answers to, besides loopback. With it, `--allow-anonymous` allows no other name
    #[arg(long, value_delimiter = ',', value_parser = host_name, value_name = "NAME")]
    allowed_host: Vec<String>,
    /// A web origin, such as `https://tools.example.org`, whose pages may call the API
    #[arg(long, value_delimiter = ',', value_parser = origin, value_name = "ORIGIN")]
    cors_origin: Vec<HeaderValue>,
}

impl Access {
    /// Refuses settings that would leave the service open by accident.
    pub fn check(&self, listens_on: IpAddr) -> anyhow::Result<()> {
        let is_usable = |key: &String| !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_graphic());
        anyhow::ensure!(
            self.api_key.iter().chain(&self.read_only_api_key).all(is_usable),
            "an API key is empty, or holds spaces or characters beyond ASCII"
        );
        anyhow::ensure!(
            self.has_keys() || self.allow_anonymous || listens_on.to_canonical().is_loopback(),
            "anyone who can reach {listens_on} could use the service; set `--api-key`, or `--allow-anonymous` if \
             that is meant"
        );
        Ok(())
    }

    pub(super) fn cors(&self) -> Option<CorsLayer> {
        let exposed = [header::LOCATION, header::RETRY_AFTER, HeaderName::from_static("x-request-id")];
        let layer = CorsLayer::new()
            .allow_methods([Method::GET, Method::POST, Method::PUT, Method::DELETE])
            .allow_headers(AllowHeaders::mirror_request());
        (!self.cors_origin.is_empty()).then(|| layer.allow_origin(self.cors_origin.clone()).expose_headers(exposed))
    }

    fn has_keys(&self) -> bool {
        !self.api_key.is_empty() || !self.read_only_api_key.is_empty()
    }

    fn check_key(&self, request: &Request) -> Result<(), Failure> {
        let bearer = text(request, "authorization")
            .and_then(|value| value.split_once(' '))
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
        let Some(given) = bearer.map(|(_, key)| key.trim()).or(text(request, "x-api-key")) else {
            return Err(Code::KeyRequired.because("send a key in `Authorization: Bearer` or `X-API-Key`"));
        };
        // Digests are all of one length, so not even a key's length shows in the time.
        let given = Sha256::digest(given);
        let is_among = |keys: &[String]| {
            bool::from(
                keys.iter().fold(Choice::from(0), |found, key| found | Sha256::digest(key)[..].ct_eq(&given[..])),
            )
        };
        match (is_among(&self.api_key), is_among(&self.read_only_api_key)) {
            (true, _) => Ok(()),
            (_, true) if request.method().is_safe() => Ok(()),
            (_, true) => Err(Code::ReadOnlyKey.because("this key may only read; use a full key")),
            _ => Err(Code::KeyRequired.because("the key is not one of this service's")),
        }
    }

    fn answers_to(&self, host: &str) -> bool {
        let is_allowed = |name: String| match name.parse::<IpAddr>() {
            _ if self.allowed_host.contains(&name) => true,
            // Only a name can be pointed at another machine.
            Ok(address) => self.allow_anonymous || address.to_canonical().is_loopback(),
            Err(_) => name == "localhost" || name.ends_with(".localhost"),
        };
        self.allow_anonymous && self.allowed_host.is_empty() || host_name(host).is_ok_and(is_allowed)
    }

    /// With no key, any page that the user visits could call the service, or point its own host name at it.
    fn check_origin(&self, request: &Request) -> Result<(), Failure> {
        let host = text(request, "host");
        let origin = request.headers().get(header::ORIGIN);
        if host.is_some_and(|host| !self.answers_to(host)) {
            let detail = "with no key, the service answers only to `localhost`, loopback addresses and the names in \
                          `--allowed-host`; add this one there, or set `--api-key`";
            return Err(Code::ForeignOrigin.because(detail));
        }
        let is_own = match (text(request, "sec-fetch-site"), origin) {
            (_, Some(origin)) if self.cors_origin.contains(origin) => true,
            (Some("same-origin" | "none"), _) | (None, None) => true,
            // A link may be followed from anywhere: the page that holds it cannot read the answer.
            (Some(_), _) => request.method().is_safe() && text(request, "sec-fetch-dest") == Some("document"),
            (None, Some(origin)) => {
                origin.to_str().ok().and_then(|origin| origin.split_once("://")).map(|(_, authority)| authority) == host
            }
        };
        if is_own {
            Ok(())
        } else {
            Err(Code::ForeignOrigin.because("a page of another origin made this request; `--cors-origin` allows one"))
        }
    }
}

pub async fn guard(State(access): State<Arc<Access>>, request: Request, next: Next) -> Result<Response, Failure> {
    if is_guarded(request.uri().path()) {
        if access.has_keys() { access.check_key(&request) } else { access.check_origin(&request) }?;
    }
    Ok(next.run(request).await)
}

/// What is open is listed, so that a new route is guarded unless someone decides otherwise.
pub fn is_guarded(path: &str) -> bool {
    !matches!(path, "/" | "/healthz" | "/readyz" | "/openapi.json" | "/docs")
        && !path.starts_with("/docs/")
        && !path.starts_with("/console/")
}

fn text<'a>(request: &'a Request, name: &str) -> Option<&'a str> {
    request.headers().get(name).map(|value| value.to_str().unwrap_or("?"))
}

/// A file or a secret store often leaves a line break after a key.
fn trimmed(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.trim().into())
}

/// Without its port.
fn host_name(text: &str) -> Result<String, &'static str> {
    let authority = text.trim().parse::<Authority>().ok().filter(|authority| !authority.host().contains('*'));
    let name = authority.map(|it| it.host().trim_matches(['[', ']']).trim_end_matches('.').to_ascii_lowercase());
    name.ok_or("write a whole host name, like plans.example.org")
}

fn origin(text: &str) -> Result<HeaderValue, &'static str> {
    let origin = url::Url::parse(text).ok().map(|url| url.origin()).filter(url::Origin::is_tuple);
    origin
        .and_then(|origin| origin.ascii_serialization().parse().ok())
        .ok_or("write an origin like https://tools.example.org")
}
