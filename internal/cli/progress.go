package cli

import (
	"time"

	"flis/internal/engine"
	"flis/internal/solve"
)

const eraseLine = "\r\x1b[K"

// progressLine is one line on a terminal, rewritten as the solver goes.
type progressLine struct {
	console Console
	started time.Time
	shown   bool
}

func newProgressLine(console Console) *progressLine {
	return &progressLine{console: console, started: time.Now()}
}

func (p *progressLine) show(r *solve.Result) {
	proved, largest := 0, 0
	for size := 1; size < len(r.Leaves); size++ {
		if r.Leaves[size] == r.Upper[size] {
			proved++
		}
		if r.Leaves[size] != engine.None {
			largest = size
		}
	}
	p.shown = true
	p.console.tell(eraseLine+"%.0f s: %d of %d sizes proved, largest tree %d", time.Since(p.started).Seconds(), proved, len(r.Leaves)-1, largest)
}

func (p *progressLine) erase() {
	if p.shown {
		p.console.tell(eraseLine)
	}
}
