package width

import (
	"runtime"
	"unsafe"

	"flis/internal/engine"
)

// meter calls the pulse as work is done, and keeps the memory within the budget.
type meter struct {
	pulse engine.Pulse
	// work is in nanoseconds of native time, very roughly.
	work, nextPulse int64

	// garbage is released but not yet collected. It counts against the budget, as it is still in the heap.
	budget, live, garbage int64
	// reclaim, if set, releases what can be made again, until it has that many bytes.
	reclaim func(bytes int64)
}

const (
	workPerPulse = 500_000
	// More garbage than this is collected even if the budget has room for it.
	toleratedGarbage = 16 << 20
	// maxItems keeps positions in lists within 32 bits.
	maxItems = 1 << 30
	// copyChunk items are copied between two looks at the pulse.
	copyChunk = 1 << 14
)

// newMeter leaves a quarter of the budget for the gaps that large lists of many sizes leave in the heap.
func newMeter(budgetBytes int64, pulse engine.Pulse) *meter {
	return &meter{pulse: pulse, budget: budgetBytes - budgetBytes/4}
}

func (m *meter) spend(work int) error {
	if m.work += int64(work); m.work < m.nextPulse {
		return nil
	}
	m.nextPulse = m.work + workPerPulse
	return m.pulse()
}

// reserve must come before an allocation.
func (m *meter) reserve(bytes int64) error {
	if excess := m.live + bytes - m.budget; excess > 0 && m.reclaim != nil {
		m.reclaim(excess)
	}
	if m.live+bytes > m.budget {
		return ErrTooWide
	}
	m.live += bytes
	if m.live+m.garbage > m.budget || m.garbage > max(toleratedGarbage, m.live/8) {
		runtime.GC()
		m.garbage = 0
	}
	return nil
}

// release must come with the dropping of the last reference.
func (m *meter) release(bytes int64) {
	m.live -= bytes
	m.garbage += bytes
}

// footprint allows for the allocator's rounding, which is at most an eighth or a page.
func footprint[T any](capacity int) int64 {
	var item T
	bytes := int64(capacity) * int64(unsafe.Sizeof(item))
	return bytes + min((bytes+7)/8, 8<<10)
}

func allocate[T any](m *meter, length int) ([]T, error) {
	if err := m.reserve(footprint[T](length)); err != nil {
		return nil, err
	}
	return make([]T, length), nil
}

func free[T any](m *meter, list *[]T) {
	m.release(footprint[T](cap(*list)))
	*list = nil
}

// makeRoom lets a list take that many more items without allocating.
func makeRoom[T any](m *meter, list *[]T, more int) error {
	needed := len(*list) + more
	if needed <= cap(*list) {
		return nil
	}
	if needed > maxItems {
		return ErrTooWide
	}
	larger, err := allocate[T](m, max(needed, cap(*list)+cap(*list)/2, 8))
	if err != nil {
		return err
	}
	larger = larger[:len(*list)]
	for at := 0; at < len(larger); at += copyChunk {
		if err := m.spend(10 * copy(larger[at:min(at+copyChunk, len(larger))], (*list)[at:])); err != nil {
			return err
		}
	}
	free(m, list)
	*list = larger
	return nil
}

// resize sets the length of a list whose contents do not matter.
func resize[T any](m *meter, list *[]T, length int) error {
	*list = (*list)[:0]
	if err := makeRoom(m, list, length); err != nil {
		return err
	}
	*list = (*list)[:length]
	return nil
}
