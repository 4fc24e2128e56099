package home

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// Workspace is a folder for what one fetch has downloaded. It outlives a fetch that
// fails, for the next to take up. Nothing in it is trusted.
type Workspace struct {
	Dir    string
	folder Folder
	unlock func()
}

const workspacePrefix = "fetch-"

// Workspace takes the first that no running fetch has, so that none waits for another.
func (f Folder) Workspace() (Workspace, error) {
	for n := 1; ; n++ {
		name := fmt.Sprint(workspacePrefix, n)
		unlock, err := f.TryLock(Lock(name + ".lock"))
		if errors.Is(err, durable.ErrLocked) {
			continue
		} else if err != nil {
			return Workspace{}, err
		}
		if err := durable.MkdirAll(f.path(name)); err != nil {
			unlock()
			return Workspace{}, err
		}
		return Workspace{f.path(name), f, unlock}, nil
	}
}

// Leave gives the workspace up. After a fetch that is finished, it also removes all of the deal's that are not in use.
func (w Workspace) Leave(finished bool) {
	w.unlock()
	if !finished {
		return
	}
	entries, _ := os.ReadDir(string(w.folder)) // what stays costs only space, until the next fetch
	for _, entry := range entries {
		if !entry.IsDir() || !strings.HasPrefix(entry.Name(), workspacePrefix) {
			continue
		}
		if unlock, err := w.folder.TryLock(Lock(entry.Name() + ".lock")); err == nil {
			_ = hostfs.RemoveAll(w.folder.path(entry.Name()))
			unlock()
		}
	}
}
