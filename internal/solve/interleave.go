package solve

import (
	"errors"
	"iter"
	"slices"
	"time"

	"flis/internal/engine"
)

// contender is one way to an answer.
type contender struct {
	name string
	// run returns nil if it has the answer, and errGaveUp to leave the race.
	run func(engine.Pulse) error
	// weight is its claim on the core, given the time it has had.
	weight func(spent time.Duration) float64
}

var (
	errGaveUp = errors.New("gave up")
	// errOver is what a contender's pulse returns once the race is decided.
	errOver = errors.New("the race is over")
)

// interleave shares one core among contenders until one has the answer, and returns that one's name.
// Each is a coroutine that yields at a pulse, which needs no preemption and so works in WebAssembly too.
func interleave(pulse engine.Pulse, contenders ...contender) (winner string, err error) {
	if len(contenders) == 1 {
		return contenders[0].name, contenders[0].run(pulse)
	}
	type runner struct {
		contender
		resume func() (struct{}, bool)
		spent  time.Duration
		// debt is the time it has had, each slice divided by its weight at that moment.
		debt float64
		err  error
	}
	var runners []*runner
	var sliceEnd time.Time
	for _, c := range contenders {
		r := &runner{contender: c}
		var stop func()
		r.resume, stop = iter.Pull(func(yield func(struct{}) bool) {
			over := false
			r.err = c.run(func() error {
				if !over && err == nil {
					err = pulse()
				}
				if over = over || ((err != nil || time.Now().After(sliceEnd)) && !yield(struct{}{})); over {
					return errOver
				}
				return nil
			})
		})
		defer stop()
		runners = append(runners, r)
	}
	for start := time.Now(); len(runners) > 0; {
		r := slices.MinFunc(runners, func(a, b *runner) int { return int(a.debt - b.debt) })
		// Slices lengthen as the race goes on, because every switch empties the caches.
		now := time.Now()
		sliceEnd = now.Add(min(now.Sub(start)/16, 25*time.Millisecond))
		_, paused := r.resume()
		took := time.Since(now)
		r.spent += took
		r.debt += float64(max(took, time.Microsecond)) / r.weight(r.spent)
		switch {
		case err != nil:
			return "", err
		case !paused && errors.Is(r.err, errGaveUp):
			runners = slices.DeleteFunc(runners, func(other *runner) bool { return other == r })
		case !paused:
			return r.name, r.err
		}
	}
	return "", errGaveUp
}
