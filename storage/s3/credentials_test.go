package s3

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/minio/minio-go/v7/pkg/credentials"

	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

// cloud plays S3, STS and both metadata services on loopback.
type cloud struct {
	t        *testing.T
	url, dir string
	signer   atomic.Value // the access key and the token of the last request to S3
	metadata atomic.Int64 // requests to those services
}

func (c *cloud) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	_, key, _ := strings.Cut(r.Header.Get("Authorization"), "Credential=")
	key, _, _ = strings.Cut(key, "/")
	end := time.Now().Add(time.Hour).UTC().Format(time.RFC3339)
	role := `{"Code":"Success","AccessKeyId":%q,"SecretAccessKey":"SECRET","Token":"token","Expiration":%q}`
	if strings.HasPrefix(r.URL.Path, "/latest/") || r.URL.Path == "/container" {
		c.metadata.Add(1)
	}
	switch action := r.PostFormValue("Action"); {
	case action != "":
		fmt.Fprintf(w, `<%[1]sResponse><%[1]sResult><Credentials><AccessKeyId>%s-as-%s</AccessKeyId><SecretAccessKey>SECRET</SecretAccessKey>
			<SessionToken>token</SessionToken><Expiration>%s</Expiration></Credentials></%[1]sResult></%[1]sResponse>`,
			action, key+r.PostFormValue("WebIdentityToken"), r.PostFormValue("RoleArn"), end)
	case r.URL.Path == "/container":
		fmt.Fprintf(w, role, "container", end)
	case r.URL.Path == "/latest/api/token":
		w.Header().Set("X-Aws-Ec2-Metadata-Token-Ttl-Seconds", "300")
		fmt.Fprint(w, "session")
	case strings.HasPrefix(r.URL.Path, "/latest/") && r.Header.Get("X-Aws-Ec2-Metadata-Token") != "session":
		w.WriteHeader(http.StatusUnauthorized)
	case strings.HasSuffix(r.URL.Path, "/security-credentials/"):
		fmt.Fprint(w, "prover")
	case strings.HasSuffix(r.URL.Path, "/security-credentials/prover"):
		fmt.Fprintf(w, role, "instance", end)
	case key == "" && strings.HasPrefix(r.URL.Path, "/private"):
		w.WriteHeader(http.StatusForbidden)
	default:
		c.signer.Store(strings.TrimSpace(key + " " + r.Header.Get("X-Amz-Security-Token")))
		_, _ = io.WriteString(w, "<ListBucketResult></ListBucketResult>")
	}
}

// Do is the SDK's only way out, and leads nowhere but to the mock.
func (c *cloud) Do(r *http.Request) (*http.Response, error) {
	if "http://"+r.URL.Host != c.url {
		c.t.Errorf("a request for credentials was meant for %s", r.URL.Host)
		return nil, errors.New("it was not sent")
	}
	return http.DefaultTransport.RoundTrip(r)
}

// newCloud hides the machine's own AWS settings, and points every service at the mock.
func newCloud(t *testing.T) *cloud {
	c := &cloud{t: t, dir: t.TempDir()}
	server := httptest.NewServer(c)
	t.Cleanup(server.Close)
	c.url = server.URL
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "AWS_") {
			t.Setenv(name, "")
			st.Check(t, os.Unsetenv(name))
		}
	}
	c.set(t, "HOME=DIR AWS_CONFIG_FILE=DIR/config AWS_SHARED_CREDENTIALS_FILE=DIR/credentials AWS_ENDPOINT_URL=URL AWS_EC2_METADATA_SERVICE_ENDPOINT=URL AWS_DEFAULTS_MODE=auto")
	c.write(t, "jwt", "jwt")
	c.write(t, "my keys", `{"Version":1,"AccessKeyId":"process","SecretAccessKey":"SECRET","SessionToken":"token","Expiration":"2999-01-01T00:00:00Z"}`)
	c.write(t, "credentials", "[plain]\naws_access_key_id = plain\naws_secret_access_key = SECRET\n")
	c.write(t, "config", `
[profile process]
credential_process = cat "DIR/my keys"
[profile garbled]
credential_process = head -c 70 "DIR/my keys"
[profile failing]
credential_process = false
[profile web]
role_arn = writer
web_identity_token_file = DIR/jwt
[profile chained]
role_arn = writer
source_profile = plain
[profile onInstance]
role_arn = writer
credential_source = Ec2InstanceMetadata
[profile inContainer]
role_arn = writer
credential_source = EcsContainer
[profile empty]
region = eu-west-1
`)
	return c
}

func (c *cloud) set(t *testing.T, variables string) {
	for variable := range strings.FieldsSeq(variables) {
		name, value, _ := strings.Cut(variable, "=")
		t.Setenv(name, strings.NewReplacer("DIR", c.dir, "URL", c.url).Replace(value))
	}
}

func (c *cloud) write(t *testing.T, name, text string) {
	st.Check(t, os.WriteFile(filepath.Join(c.dir, name), []byte(strings.ReplaceAll(text, "DIR", c.dir)), 0o600))
}

func TestWhereCredentialsComeFrom(t *testing.T) {
	const keys, container = "AWS_ACCESS_KEY_ID=variable AWS_SECRET_ACCESS_KEY=SECRET", "AWS_CONTAINER_CREDENTIALS_FULL_URI=URL/container"
	for name, c := range map[string]struct {
		config                     Config
		variables, signer, failure string
	}{
		"static keys":            {config: Config{AccessKey: "static", SecretKey: "SECRET"}, variables: keys, signer: "static"},
		"variables":              {variables: keys + " AWS_PROFILE=absent", signer: "variable"},
		"a profile":              {config: Config{Profile: "plain"}, variables: keys, signer: "plain"},
		"a profile by variable":  {variables: "AWS_PROFILE=plain", signer: "plain"},
		"a process":              {config: Config{Profile: "process"}, signer: "process token"},
		"a web identity":         {variables: "AWS_ROLE_ARN=reader AWS_WEB_IDENTITY_TOKEN_FILE=DIR/jwt", signer: "jwt-as-reader token"},
		"a profile's identity":   {config: Config{Profile: "web"}, signer: "jwt-as-writer token"},
		"an STS of its own":      {config: Config{Profile: "web"}, variables: "AWS_ENDPOINT_URL=http://127.0.0.1:1 AWS_ENDPOINT_URL_STS=URL", signer: "jwt-as-writer token"},
		"a profile's role":       {config: Config{Profile: "chained"}, signer: "plain-as-writer token"},
		"an instance":            {config: Config{InstanceRole: true}, signer: "instance token"},
		"an instance's profile":  {config: Config{InstanceRole: true, Profile: "onInstance"}, signer: "instance-as-writer token"},
		"a container":            {config: Config{InstanceRole: true}, variables: container, signer: "container token"},
		"nothing":                {},
		"a container, unasked":   {variables: container},
		"nothing, and refused":   {config: Config{Bucket: "private"}, failure: "no credentials were found"},
		"an instance, unasked":   {config: Config{Profile: "onInstance"}, failure: "not turned on"},
		"its container, unasked": {config: Config{Profile: "inContainer"}, variables: container, failure: "not turned on"},
		"an empty profile":       {config: Config{Profile: "empty"}, failure: "no credentials were found"},
		"a missing profile":      {config: Config{Profile: "absent"}, failure: "absent"},
		"a garbled process":      {config: Config{Profile: "garbled"}, failure: "must print JSON"},
		"a failing process":      {config: Config{Profile: "failing"}, failure: "exit status 1"},
		"keys and a profile":     {config: Config{AccessKey: "static", SecretKey: "SECRET", Profile: "plain"}, failure: "only one"},
	} {
		t.Run(name, func(t *testing.T) {
			mock := newCloud(t)
			mock.set(t, c.variables)
			c.config.Endpoint, c.config.Region, c.config.Bucket = mock.url, "us-east-1", c.config.Bucket+"bucket"
			c.config.web = mock
			_, err := Open(t.Context(), c.config)
			if text := fmt.Sprint(err); (err == nil) != (c.failure == "") || !strings.Contains(text, c.failure) || strings.Contains(text, "SECRET") {
				t.Fatalf("got %v, want %q", err, c.failure)
			}
			if got := mock.signer.Load(); err == nil && got != c.signer {
				t.Errorf("signed by %q, want %q", got, c.signer)
			}
			if asked := mock.metadata.Load() > 0; asked != c.config.InstanceRole {
				t.Errorf("whether the metadata service was asked: %t", asked)
			}
		})
	}
}

func TestEachFetchReadsTheTokenAgain(t *testing.T) {
	mock := newCloud(t)
	for _, token := range []string{"first", "second"} {
		mock.write(t, "jwt", token)
		got, err := Config{Profile: "web", web: mock}.fetchCredentials(t.Context())
		if err != nil || got.AccessKeyID != token+"-as-writer" || !got.CanExpire {
			t.Errorf("with the %s token: %s, %v", token, got.AccessKeyID, err)
		}
	}
}

func TestCredentialsAreRenewedBeforeTheyExpire(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var (
			issued atomic.Int64
			down   atomic.Bool
		)
		creds := credentials.New(&renewer{fetch: func(context.Context) (aws.Credentials, error) {
			time.Sleep(10 * time.Second)
			if down.Load() {
				return aws.Credentials{}, errors.New("down")
			}
			return aws.Credentials{AccessKeyID: fmt.Sprint(issued.Add(1)), SecretAccessKey: "s", CanExpire: true, Expires: time.Now().Add(time.Hour)}, nil
		}})
		after := func(pause time.Duration, want string) {
			t.Helper()
			time.Sleep(pause)
			start := time.Now()
			value, err := creds.GetWithContext(nil)
			if got := fmt.Sprintf("%s %v %v", value.AccessKeyID, err, time.Since(start)); got != want {
				t.Errorf("got the key, error and wait %q, want %q", got, want)
			}
		}
		after(0, "1 <nil> 10s")
		after(29*time.Minute, "1 <nil> 0s")
		after(2*time.Minute, "1 <nil> 0s")
		after(time.Minute, "2 <nil> 0s")
		down.Store(true)
		after(40*time.Minute, "2 <nil> 0s")
		after(10*time.Minute, "2 <nil> 0s")
		after(10*time.Minute, " down 10s")
		down.Store(false)
		after(time.Minute, "3 <nil> 10s")
	})
}
