package upkeep

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"time"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/retry"
)

const (
	noticeFormat  durable.Format = 1
	noticeTimeout                = 30 * time.Second
)

var webhookRetries = retry.Policy{First: time.Second, Tries: 4}

// Notice is what watch sends to its webhook and its command.
type Notice struct {
	Format    durable.Format `json:"format"`
	Event     string         `json:"event"` // docs/cli.md lists them
	Time      time.Time      `json:"time"`
	Deal      deal.ID        `json:"deal,omitempty"`
	Challenge uint32         `json:"challenge,omitempty"`
	Verdict   string         `json:"verdict,omitempty"`
	Reason    string         `json:"reason,omitempty"`
	Detail    string         `json:"detail"`
}

// Notifier sends notices to the webhook and the command of the settings.
type Notifier struct {
	Config config.Watch
	Log    *slog.Logger
	// CommandOutput, unless nil, gets what the command prints.
	CommandOutput io.Writer
}

// Notify only logs a failure.
func (w Notifier) Notify(ctx context.Context, n Notice) {
	n.Format, n.Time = noticeFormat, time.Now().UTC()
	body, err := json.Marshal(n)
	if err == nil {
		err = errors.Join(w.runCommand(ctx, n, body), w.callWebhook(ctx, body))
	}
	if err != nil && ctx.Err() == nil {
		w.Log.Error("could not notify", "deal", n.Deal, "cause", err)
	}
}

// runCommand passes the notice as input and in the environment, and never in the command's text.
func (w Notifier) runCommand(ctx context.Context, n Notice, body json.RawMessage) error {
	if w.Config.Command == "" {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, noticeTimeout)
	defer cancel()
	command := exec.CommandContext(ctx, "sh", "-c", w.Config.Command)
	command.Stdin, command.Stdout, command.Stderr = bytes.NewReader(body), w.CommandOutput, w.CommandOutput
	command.Env = append(os.Environ(), "VESPO_EVENT="+n.Event, fmt.Sprint("VESPO_EVENT_DEAL=", n.Deal), "VESPO_EVENT_DETAIL="+n.Detail)
	command.WaitDelay = time.Second
	if err := command.Run(); err != nil {
		return fmt.Errorf("the command: %w", err)
	}
	return nil
}

func (w Notifier) callWebhook(ctx context.Context, body json.RawMessage) error {
	hook := w.Config.Webhook
	if hook == "" {
		return nil
	}
	err := webhookRetries.Do(ctx, retry.Always, func() error { return post(ctx, string(hook), body) })
	if failed, ok := errors.AsType[*url.Error](err); ok {
		err = failed.Err // a webhook's path is a secret
	}
	if err != nil {
		return fmt.Errorf("the webhook at %s: %w", hook, err)
	}
	return nil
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
