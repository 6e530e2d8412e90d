// Package worker runs one job for the page, and reports on it as it goes.
package worker

import (
	"context"
	"encoding/json"

	"flis/core/solver"
	"flis/internal/wire"
)

// messageBudget keeps each message small enough for the page to read between two frames.
const messageBudget = 64 << 10

// Serve reads a job and posts news until the job is finished.
func Serve(message string, post func(string)) {
	send := func(news wire.News) {
		text, _ := json.Marshal(news) // it holds only numbers, strings and bytes
		post(string(text))
	}
	if err := serve(message, send); err != nil {
		send(wire.News{Finished: true, Error: err.Error()})
	}
}

func serve(message string, send func(wire.News)) error {
	var job wire.Job
	if err := json.Unmarshal([]byte(message), &job); err != nil {
		return err
	}
	arena, err := job.Arena()
	if err != nil {
		return err
	}
	sent := map[int]int{}
	tell := func(r *solver.Result, finished bool) {
		news, weight := wire.News{}, 0
		for size, leaves := range r.Leaves {
			if last, told := sent[size]; leaves == solver.None || (told && leaves == last) {
				continue
			}
			tree := wire.Pack(r.Tree(size), leaves)
			news.Trees, sent[size] = append(news.Trees, tree), leaves
			if weight += len(tree.Bits); weight > messageBudget {
				send(news)
				news, weight = wire.News{}, 0
			}
		}
		news.Upper, news.Engine, news.Finished = r.Upper, r.Engine, finished
		send(news)
	}
	result, err := solver.Solve(context.Background(), arena.Graph, solver.Options{Progress: func(r *solver.Result) { tell(r, false) }})
	if err == nil {
		tell(result, true)
	}
	return err
}
