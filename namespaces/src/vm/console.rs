//! What to show of a guest's console when something has gone wrong.

const LAST_LINES: usize = 25;
const LINES_AFTER_THE_CAUSE: usize = 4;
/// How the kernel begins to tell of its end.
const CAUSES: [&str; 6] =
    ["Kernel panic", "BUG:", "kernel BUG", "Oops", "general protection", "divide error"];
/// Init's last words stand just before the panic.
const LINES_BEFORE_THE_CAUSE: usize = 3;

/// The last lines, and before them those around the cause of a panic, which registers may have pushed far up.
pub(super) fn excerpt(console: &str) -> Vec<&str> {
    let lines: Vec<&str> = console.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect();
    let end: usize = lines.len().saturating_sub(LAST_LINES);
    let Some(cause) = lines.iter().position(|line| CAUSES.iter().any(|cause| line.contains(cause))) else {
        return lines[end..].to_vec();
    };
    let (from, to) = (cause.saturating_sub(LINES_BEFORE_THE_CAUSE), cause + 1 + LINES_AFTER_THE_CAUSE);
    if to >= end {
        return lines[from.min(end)..].to_vec();
    }
    [&lines[from..to], &["..."], &lines[end + to - from..]].concat()
}

/// The kernel's own words for its panic.
pub(super) fn panic_line(console: &str) -> Option<&str> {
    console.lines().find_map(|line| Some(line[line.find(CAUSES[0])?..].trim_end()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cause_of_a_panic_survives_the_registers() {
        let noise = |word: &str| format!("{word}\n").repeat(60);
        let console = format!(
            "{}CPU ISA level is lower than required\n[ 1.0] Kernel panic - not syncing: Attempted to kill init!\n{}last\n",
            noise("boot"),
            noise("RAX: 0")
        );
        let shown = excerpt(&console);
        assert_eq!(
            shown[2..4],
            [
                "CPU ISA level is lower than required",
                "[ 1.0] Kernel panic - not syncing: Attempted to kill init!"
            ]
        );
        assert_eq!((shown.len(), shown.last()), (26, Some(&"last")));
        assert_eq!(panic_line(&console), Some("Kernel panic - not syncing: Attempted to kill init!"));
        assert_eq!(excerpt(&noise("boot")).len(), 25);
    }
}
