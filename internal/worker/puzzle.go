package worker

import (
	"time"

	"flis/internal/puzzle"
	"flis/internal/puzzle/setter"
	"flis/internal/wire"
)

// set answers a question about a puzzle.
func set(task wire.Task, port Port) (err error) {
	polled := time.Now()
	s := setter.Setter{Memory: memory, Pulse: func() (err error) {
		if time.Since(polled) > heartbeat {
			_, err = port.Poll()
			polled = time.Now()
		}
		return err
	}}
	news := wire.News{Puzzle: &task.Puzzle}
	switch {
	case task.Hint:
		news.Move, err = s.Hint(task.Puzzle, task.Selected)
	case task.Generate != "":
		var id puzzle.ID
		if id, err = puzzle.ParseID(task.Generate); err == nil {
			task.Puzzle, _, err = s.Generate(id)
		}
	default:
		task.Puzzle, err = s.Prove(task.Puzzle)
	}
	if err == nil {
		port.Post(wire.Encode(news))
	}
	return err
}
