//! The memory limit. A thread looks at the size of the process now and then, so allocation itself pays nothing.

use crate::base::limits;
use std::time::Duration;

const INTERVAL: Duration = Duration::from_millis(20);

/// Reads `500M`, `4G` or `1.5GiB`. A bare number counts mebibytes.
pub fn size(text: &str) -> Result<usize, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = match unit.to_lowercase().as_str() {
        "" | "m" | "mb" | "mib" => Some(f64::from(1 << 20)),
        "g" | "gb" | "gib" => Some(f64::from(1 << 30)),
        _ => None,
    };
    let number = number.trim().parse::<f64>().ok().filter(|number| *number > 0.0);
    number.zip(unit).map(|(number, unit)| (number * unit) as usize).ok_or("a size such as 500M or 4G is needed")
}

/// From now on, stops any computation that makes the process grow beyond `limit` bytes.
pub fn watch(limit: usize) {
    let watcher = move || {
        let mut previous = 0;
        loop {
            std::thread::sleep(INTERVAL);
            let Some(used) = memory_stats::memory_stats().map(|stats| stats.physical_mem) else { return };
            // The allocator keeps what a stopped sentence freed. Only growth counts, or every later one would stop too.
            limits::set_memory_exhausted(used > limit && used > previous);
            previous = used;
        }
    };
    let _ = std::thread::Builder::new().spawn(watcher);
}
