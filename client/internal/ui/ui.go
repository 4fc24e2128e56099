// Package ui passes notes, questions and progress to whoever the client works for.
package ui

import (
	"context"
	"sync"

	"github.com/vespo-oracle/oracle/client/internal/hint"
)

// UI is the caller's callbacks, any of which may be nil.
type UI struct {
	OnNote     func(text string)
	OnConfirm  func(ctx context.Context, question string) error
	OnProgress func(Progress)
	hint.Wording
}

// Progress is where a task stands.
type Progress struct {
	Task        string
	Done, Total uint64
	Finished    bool
}

// Note tells of a step, or warns.
func (u UI) Note(text string) {
	if u.OnNote != nil {
		u.OnNote(text)
	}
}

// Warn tells of an error that does not stop the work.
func (u UI) Warn(what string, err error) { u.Note(what + ": " + u.Explain(err)) }

// Confirm says what is about to be spent or given up. An error stops that.
func (u UI) Confirm(ctx context.Context, question string) error {
	if u.OnConfirm == nil {
		return nil
	}
	return u.OnConfirm(ctx, question)
}

// Task is a piece of long work. It is safe for concurrent use.
type Task struct {
	report func(Progress)

	mu       sync.Mutex
	progress Progress
}

// Start starts a task of so many bytes, or of an unknown number if total is 0.
func (u UI) Start(name string, total uint64) *Task {
	t := &Task{report: u.OnProgress, progress: Progress{Task: name, Total: total}}
	t.Add(0)
	return t
}

// Add counts bytes as done.
func (t *Task) Add(bytes int) { t.change(func(p *Progress) { p.Done += uint64(bytes) }) }

// Done ends the task, whether or not it succeeded.
func (t *Task) Done() { t.change(func(p *Progress) { p.Finished = true }) }

func (t *Task) change(apply func(*Progress)) {
	if t.report == nil {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if !t.progress.Finished {
		apply(&t.progress)
		t.report(t.progress)
	}
}

// Write counts the bytes as done, so that a Task can stand in an [io.MultiWriter].
func (t *Task) Write(p []byte) (int, error) {
	t.Add(len(p))
	return len(p), nil
}
