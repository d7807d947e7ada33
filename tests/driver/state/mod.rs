mod raw;
mod repair;
mod requested;
mod update;
