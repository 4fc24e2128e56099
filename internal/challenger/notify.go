package challenger

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
)

const (
	noticeFormat  durable.Format = 1
	noticeTimeout                = 30 * time.Second
	webhookTries                 = 4
)

// Notice is what watch sends to its webhook and its command.
type Notice struct {
	Format    durable.Format `json:"format"`
	Event     string         `json:"event"` // fail, missed, unverified, ending or error
	Time      time.Time      `json:"time"`
	Deal      deal.ID        `json:"deal,omitempty"`
	Challenge uint32         `json:"challenge,omitempty"`
	Verdict   string         `json:"verdict,omitempty"`
	Reason    string         `json:"reason,omitempty"`
	Detail    string         `json:"detail"`
}

func (w *watcher) notifyTrouble(ctx context.Context, n Notice) {
	if w.config.Watch.NotifyTrouble {
		w.notify(ctx, n)
	}
}

func (w *watcher) notify(ctx context.Context, n Notice) {
	n.Format, n.Time = noticeFormat, time.Now().UTC()
	body, err := json.Marshal(n)
	if err == nil {
		err = errors.Join(w.runCommand(ctx, n, body), w.callWebhook(ctx, body))
	}
	if err != nil && ctx.Err() == nil {
		w.log.Error("could not notify", "deal", n.Deal, "cause", err)
	}
}

// runCommand passes the notice as input and in the environment, and never in the command's text.
func (w *watcher) runCommand(ctx context.Context, n Notice, body json.RawMessage) error {
	if w.config.Watch.Command == "" {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, noticeTimeout)
	defer cancel()
	command := exec.CommandContext(ctx, "sh", "-c", w.config.Watch.Command)
	command.Stdin, command.Stdout, command.Stderr = bytes.NewReader(body), os.Stderr, os.Stderr
	command.Env = append(os.Environ(), "VESPO_EVENT="+n.Event, fmt.Sprint("VESPO_EVENT_DEAL=", n.Deal), "VESPO_EVENT_DETAIL="+n.Detail)
	command.WaitDelay = time.Second
	if err := command.Run(); err != nil {
		return fmt.Errorf("the command: %w", err)
	}
	return nil
}

func (w *watcher) callWebhook(ctx context.Context, body json.RawMessage) error {
	hook := w.config.Watch.Webhook
	if hook == "" {
		return nil
	}
	for try, pause := 1, time.Second; ; try, pause = try+1, 2*pause {
		err := post(ctx, string(hook), body)
		if failed, ok := errors.AsType[*url.Error](err); ok {
			err = failed.Err // a webhook's path is a secret
		}
		if err == nil {
			return nil
		}
		if try == webhookTries || chain.Sleep(ctx, pause) != nil {
			return fmt.Errorf("the webhook at %s: %w", hook, err)
		}
	}
}

func post(ctx context.Context, url string, body json.RawMessage) error {
	ctx, cancel := context.WithTimeout(ctx, noticeTimeout)
	defer cancel()
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return err
	}
	req.Header.Set("Content-Type", "application/json")
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return err
	}
	defer resp.Body.Close()
	if resp.StatusCode/100 != 2 {
		return fmt.Errorf("HTTP %d", resp.StatusCode)
	}
	return nil
}
