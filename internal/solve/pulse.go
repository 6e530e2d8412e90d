package solve

import (
	"context"
	"time"

	"flis/internal/engine"
)

const progressInterval = 100 * time.Millisecond

// Pulse returns a pulse that fails once the context ends, and that passes
// the result so far to progress, if that is set, about ten times a second.
func (r *Run) Pulse(ctx context.Context, progress func(*Result)) engine.Pulse {
	reported := time.Now()
	return func() error {
		if progress != nil && time.Since(reported) >= progressInterval {
			progress(r.Result())
			reported = time.Now()
		}
		return ctx.Err()
	}
}
