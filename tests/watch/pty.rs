//! Runs a program in a pseudo-terminal, and plays its output to a terminal emulator.

use std::env;
use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};

use crate::common::child::{eventually, received};

/// What an endless program writes when it has drawn `=`.
const CUE: &[u8] = b"\"=   \" 100%\x1b[K\x1b8";

pub struct Run {
    pub screen: vt100::Screen,
    pub output: String,
    pub has_succeeded: bool,
}

fn size((rows, cols): (u16, u16)) -> PtySize {
    PtySize {
        rows,
        cols,
        ..PtySize::default()
    }
}

/// A child that is killed when its test ends.
pub struct Program(Box<dyn Child + Send + Sync>);

impl Program {
    /// Waits for its end.
    pub fn has_succeeded(&mut self) -> bool {
        eventually(|| self.0.try_wait().unwrap()).success()
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        if matches!(self.0.try_wait(), Ok(None)) {
            let _ = self.0.kill();
        }
    }
}

/// By default Ctrl-C drops the output that has not been read, and how much that is depends on the machine's speed.
fn keep_output_at_ctrl_c(master: &dyn MasterPty) {
    use std::os::unix::fs::OpenOptionsExt;

    let mut options = std::fs::File::options();
    options
        .read(true)
        .custom_flags(rustix::fs::OFlags::NOCTTY.bits() as i32);
    let tty = options.open(master.tty_name().unwrap()).unwrap();
    let mut modes = tcgetattr(&tty).unwrap();
    modes.local_modes |= LocalModes::NOFLSH;
    tcsetattr(&tty, OptionalActions::Now, &modes).unwrap();
}

/// Starts this test program. `window` is its rows and columns.
pub fn spawn(
    arguments: &[&str],
    window: (u16, u16),
    variables: &[(&str, &str)],
) -> (Box<dyn MasterPty + Send>, Program) {
    let pty = native_pty_system().openpty(size(window)).unwrap();
    keep_output_at_ctrl_c(&*pty.master);
    let mut command = CommandBuilder::new(env::current_exe().unwrap());
    command.args(arguments);
    for name in [
        "NO_COLOR",
        "COLORTERM",
        "LC_ALL",
        "LC_CTYPE",
        "LANG",
        "RUST_BACKTRACE",
    ] {
        command.env_remove(name);
    }
    for (name, value) in [("TERM", "xterm")].iter().chain(variables) {
        command.env(name, value);
    }
    (
        pty.master,
        Program(pty.slave.spawn_command(command).unwrap()),
    )
}

/// Reads the output at once, as a terminal does.
pub fn read(master: &dyn MasterPty) -> Receiver<Vec<u8>> {
    let (mut reader, (sender, output)) = (master.try_clone_reader().unwrap(), channel());
    std::thread::spawn(move || {
        let mut buffer = [0; 4_096];
        while let Ok(length @ 1..) = reader.read(&mut buffer) {
            let _ = sender.send(buffer[..length].to_vec());
        }
    });
    output
}

/// The window has the first of `sizes`. At each cue it takes the next, and after the last it gets Ctrl-C.
pub fn run(arguments: &[&str], sizes: &[(u16, u16)], variables: &[(&str, &str)]) -> Run {
    let (master, mut child) = spawn(arguments, sizes[0], variables);
    let mut terminal = vt100::Parser::new(sizes[0].0, sizes[0].1, 30_000);
    let (mut keys, mut output, mut sizes) =
        (master.take_writer().unwrap(), Vec::new(), sizes[1..].iter());
    for byte in received(read(&*master)).flatten() {
        output.push(byte);
        terminal.process(&[byte]);
        if !output.ends_with(CUE) {
            continue;
        }
        if let Some(&(rows, cols)) = sizes.next() {
            master.resize(size((rows, cols))).unwrap();
            terminal.screen_mut().set_size(rows, cols);
        } else {
            let _ = keys.write_all(b"\x03");
        }
    }
    Run {
        has_succeeded: child.has_succeeded(),
        screen: terminal.screen().clone(),
        output: String::from_utf8_lossy(&output).into(),
    }
}

impl Run {
    pub fn rows(&self) -> Vec<String> {
        rows(&self.screen)
    }
}

/// The scrollback and the window, row by row.
pub fn rows(screen: &vt100::Screen) -> Vec<String> {
    let mut screen = screen.clone();
    screen.set_scrollback(usize::MAX);
    let mut rows = Vec::new();
    for back in (0..=screen.scrollback()).rev() {
        screen.set_scrollback(back);
        let new = screen
            .rows(0, u16::MAX)
            .take(if back == 0 { usize::MAX } else { 1 });
        rows.extend(new.map(|row| row.trim_end().to_owned()));
    }
    rows
}
