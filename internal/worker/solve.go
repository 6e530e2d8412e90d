package worker

import (
	"encoding/json"
	"slices"
	"time"

	"flis/internal/board"
	"flis/internal/engine"
	"flis/internal/solve"
	"flis/internal/wire"
)

const (
	// exchangeInterval is how stale a worker's knowledge of its peers may get.
	exchangeInterval = 20 * time.Millisecond
	// heartbeat is the longest silence, so that the page can show the time and keep it.
	heartbeat = 250 * time.Millisecond
	// messageBytes of trees are few enough for the page to read between two frames.
	messageBytes = 32 << 10
)

// peer is one worker's share in solving a leaf function.
type peer struct {
	run  *solve.Run
	port Port
	// told is, by size, the most leaves that the page is known to have, and toldUpper the last bounds sent.
	told, toldUpper []int
	// nextSize is where the telling of trees goes on, so that on a large graph every size gets its turn.
	nextSize int
	// marks wait here until the trees before them are told.
	marks                  []solve.Marks
	recruited              bool
	nextExchange, lastPost time.Time
}

func solveWithPeers(arena *board.Board, job wire.Job, port Port) error {
	run, err := solve.New(solve.Request{Graph: arena.Graph, Workers: 1, Memory: memory, Seat: solve.Share{Index: job.Seat, Count: job.Seats}})
	if err != nil {
		return err
	}
	p := &peer{run: run, port: port, told: slices.Repeat([]int{engine.None}, arena.Graph.Order()+1)}
	if err := run.Solve(p.pulse); err != nil {
		return err
	}
	for result := run.Result(); !p.tell(result); {
	}
	return nil
}

func (p *peer) pulse() error {
	start := time.Now()
	if start.Before(p.nextExchange) {
		return nil
	}
	p.marks = append(p.marks, p.run.TakeMarks()...)
	p.tell(p.run.Result())
	told := time.Since(start)
	messages, err := p.port.Poll()
	for i := 0; err == nil && i < len(messages); i++ {
		err = p.hear(messages[i])
	}
	p.nextExchange = time.Now().Add(max(exchangeInterval, 10*told))
	return err
}

// tell posts one message's worth of what the page has not heard, and reports whether that was all.
func (p *peer) tell(r *solve.Result) (all bool) {
	news, room := wire.News{Engine: r.Engine}, messageBytes
	for turns := len(p.told); turns > 0 && room > 0; turns-- {
		size := p.nextSize
		if p.nextSize = (size + 1) % len(p.told); r.Leaves[size] > p.told[size] {
			tree := wire.Pack(r.Tree(size), r.Leaves[size])
			news.Trees, p.told[size], room = append(news.Trees, tree), tree.Leaves, room-len(tree.Bits)
		}
	}
	if all = room > 0; all && len(p.marks) > 0 {
		news.Marks, _ = json.Marshal(p.marks) // they hold only numbers
		p.marks = nil
	}
	if !slices.Equal(r.Upper, p.toldUpper) {
		news.Upper, p.toldUpper = r.Upper, r.Upper
	}
	news.Recruit = p.run.WantsPeers() && !p.recruited
	p.recruited = p.run.WantsPeers()
	if r.Exact || news.Trees != nil || news.Marks != nil || news.Upper != nil || news.Recruit || time.Since(p.lastPost) > heartbeat {
		p.port.Post(wire.Encode(news))
		p.lastPost = time.Now()
	}
	return all
}

func (p *peer) hear(message string) error {
	var news struct {
		wire.News
		Marks []solve.Marks `json:"marks"`
	}
	if err := json.Unmarshal([]byte(message), &news); err != nil {
		return err
	}
	for _, tree := range news.Trees {
		p.run.HearTree(tree.Vertices(), tree.Leaves)
		p.told[tree.Size] = max(p.told[tree.Size], tree.Leaves)
	}
	for _, marks := range news.Marks {
		p.run.HearMarks(marks)
	}
	if news.Lost {
		p.run.ForgetClaims()
	}
	return nil
}
