//! A loopback server for `dist/`.

use crate::shell::files_in;
use anyhow::{Result, anyhow, bail};
use std::collections::HashMap;
use std::io::ErrorKind;
use std::net::{Ipv4Addr, TcpListener};
use tiny_http::{Header, Response, Server};

struct File {
    media_type: &'static str,
    content: Vec<u8>,
}

/// The site's files by their URL path. They are read once, so no request ever reaches the file system.
type Files = HashMap<String, File>;

pub fn serve(port: u16) -> Result<()> {
    // The port is bound first, so that a taken port is reported before the long build.
    let listener = bind(port)?;
    crate::site::build()?;
    let files = read_site()?;
    println!("Josephus Explorer is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
    answer_requests(listener, &files)
}

fn bind(port: u16) -> Result<TcpListener> {
    match TcpListener::bind((Ipv4Addr::LOCALHOST, port)) {
        Err(error) if error.kind() == ErrorKind::AddrInUse => {
            bail!("port {port} is already in use. Choose another with --port N, or a free one with --port 0")
        }
        Err(error) => bail!("cannot listen on port {port}: {error}"),
        Ok(listener) => Ok(listener),
    }
}

fn read_site() -> Result<Files> {
    let mut files = Files::new();
    for folder in ["/", "/docs/"] {
        for path in files_in(&format!("dist{folder}"))? {
            let media_type = match path.extension().and_then(|extension| extension.to_str()) {
                Some("html") => "text/html; charset=utf-8",
                Some("css") => "text/css; charset=utf-8",
                Some("js") => "text/javascript; charset=utf-8",
                Some("wasm") => "application/wasm",
                _ => continue,
            };
            let name = path.file_name().unwrap_or_default().display();
            files.insert(format!("{folder}{name}"), File { media_type, content: std::fs::read(&path)? });
        }
    }
    Ok(files)
}

fn answer_requests(listener: TcpListener, files: &Files) -> Result<()> {
    let server = Server::from_listener(listener, None).map_err(|error| anyhow!(error))?;
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or_default();
        let response = match files.get(if path == "/" { "/index.html" } else { path }) {
            Some(File { media_type, content }) => Response::from_data(content.as_slice())
                .with_header(Header::from_bytes("Content-Type", *media_type).expect("media types are ASCII")),
            None => Response::from_string("Not found").with_status_code(404),
        };
        // A visitor who hangs up is no reason to stop serving.
        let _ = request.respond(response);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::{Read, Write};
    use std::net::TcpStream;

    #[test]
    fn a_taken_port_is_named() {
        let first = bind(0).unwrap();
        let address = first.local_addr().unwrap();
        assert!(address.ip().is_loopback());
        let message = bind(address.port()).unwrap_err().to_string();
        assert!(message.starts_with(&format!("port {} is already in use", address.port())));
    }

    #[test]
    fn only_the_site_is_served() {
        let listener = bind(0).unwrap();
        let address = listener.local_addr().unwrap();
        let page = File { media_type: "text/html", content: b"the page".to_vec() };
        let files = Files::from([("/index.html".to_owned(), page)]);
        std::thread::spawn(move || answer_requests(listener, &files));
        let get = |path: &str| {
            let mut stream = TcpStream::connect(address).unwrap();
            write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
            let mut reply = String::new();
            stream.read_to_string(&mut reply).unwrap();
            reply
        };
        assert!(get("/?x=1").ends_with("the page"));
        for path in ["/Cargo.toml", "/../Cargo.toml", "/%2e%2e/Cargo.toml"] {
            assert!(get(path).starts_with("HTTP/1.0 404"), "{path}");
        }
    }
}
