// The messages of an invented build farm, as a library would publish them. protocol-zod.ts says the
// same in zod, so change both together.
import { type, type Infer } from 'typeglass';

// Scalars.
export const Id = type.string.min(1).max(64);
export const Digest = type.string.matches(/^[0-9a-f]{64}$/);
export const Timestamp = type.integer.min(0);
export const Seconds = type.number.positive;
export const Bytes = type.integer.min(0);
export const Path = type.string.min(1).max(4096);
export const Cursor = type.string.describe('Where the next page starts');
export const CallId = type.or(String, type.integer);
export const Labels = type.record(String, String);
export const Severity = type.oneof('trace', 'debug', 'info', 'warning', 'error', 'fatal');
export const Phase = type.oneof('queued', 'starting', 'running', 'passed', 'failed', 'cancelled');

// The envelope of every message.
export const Trace = type.shape({
  traceId: Id,
  spanId: Id.optional(),
  sampled: type.boolean.default(false),
});
export const Context = type
  .shape({ trace: Trace.optional(), deadline: Timestamp.optional() })
  .loose();
export const Params = type.shape({ context: Context.optional() });
export const Call = type.shape({ method: String, params: Params.loose().optional() });
export const Signal = type.shape({ method: String, params: Params.loose().optional() });
export const Reply = type.shape({ context: Context.optional() }).loose();
export const Envelope = type.shape({ version: 2, sentAt: Timestamp });
export const CallFrame = Envelope.extend({ id: CallId }).extend(Call).strict();
export const SignalFrame = Envelope.extend(Signal).strict();
export const ReplyFrame = Envelope.extend({ id: CallId, reply: Reply }).strict();
export const Fault = type.shape({
  code: type.integer,
  reason: type.string.min(1),
  retryAfter: Seconds.optional(),
  detail: type.optional.any,
});
export const FaultFrame = Envelope.extend({ id: CallId.nullable(), fault: Fault }).strict();
export const Frame = type.or(CallFrame, SignalFrame, ReplyFrame, FaultFrame);
export const EmptyReply = Reply.strict();
export const PageParams = Params.extend({
  cursor: Cursor.optional(),
  limit: type.integer.range(1, 500).default(50),
});
export const PageReply = Reply.extend({ next: Cursor.optional(), total: type.optional.integer });

// People and projects.
export const Named = type.shape({
  name: type.string.trim().min(1).max(100),
  title: type.optional.string,
  summary: type.string.max(500).optional(),
});
export const Stamped = type.shape({ createdAt: Timestamp, updatedAt: Timestamp.optional() });
export const Entity = type.shape({ id: Id, labels: Labels.optional() }).extend(Stamped);
export const Avatar = type.shape({
  url: type.string.startsWith('https://'),
  sizes: type.arrayof(type.integer.positive).optional(),
});
export const Person = Entity.extend(Named).extend({
  kind: 'person',
  email: type.string.lowercase().includes('@'),
  avatar: Avatar.optional(),
});
export const Robot = Entity.extend(Named).extend({ kind: 'robot', ownerId: Id });
export const Actor = type.or(Person, Robot);
export const PersonRef = Person.pick('id', 'name');
export const Role = type.oneof('viewer', 'builder', 'maintainer', 'owner');
export const Membership = Stamped.extend({ member: PersonRef, role: Role });
export const Repository = type.shape({
  remote: String,
  branch: type.string.default('main'),
  shallow: type.optional.boolean,
});
export const Quota = type.shape({
  minutes: type.integer.min(0),
  storage: Bytes,
  parallel: type.integer.range(1, 256),
});
export const Project = Entity.extend(Named).extend({
  repository: Repository,
  quota: Quota.partial(),
  members: [Membership],
  archived: Boolean,
});
export const ProjectDraft = Project.omit('id', 'createdAt', 'updatedAt', 'members');
export const ProjectPatch = ProjectDraft.partial();

// Files.
export const FileBase = type.shape({ path: Path, mode: type.integer.range(0, 511).optional() });
export const InlineFile = FileBase.extend({ kind: 'inline', text: String });
export const StoredFile = FileBase.extend({ kind: 'stored', digest: Digest, size: Bytes });
export const LinkedFile = FileBase.extend({ kind: 'link', target: Path });
export const FileEntry = type.or(InlineFile, StoredFile, LinkedFile);
export const Retention = type.shape({
  days: type.integer.range(1, 365),
  pinned: type.optional.boolean,
});
export const Artifact = Entity.extend(StoredFile.omit('kind')).extend({
  mediaType: String,
  retention: Retention.optional(),
});
export const CacheEntry = Stamped.extend({
  key: type.string.max(512),
  digest: Digest,
  hits: type.integer,
});

// Workers.
export const Platform = type.shape({
  os: type.oneof('linux', 'macos', 'windows'),
  arch: type.oneof('x64', 'arm64'),
});
export const Resources = type.shape({
  cores: type.number.positive,
  memory: Bytes,
  disk: Bytes.optional(),
  gpus: type.integer.min(0).default(0),
});
export const Features = type.shape({
  containers: type.optional({ rootless: type.optional.boolean }),
  cache: type.optional({ read: Boolean, write: Boolean }),
  extra: type.record(String, type.any).optional(),
});
export const Software = Named.extend({ release: String, homepage: type.optional.string });
export const Worker = Entity.extend(Platform).extend({
  software: Software,
  capacity: Resources,
  features: Features,
  draining: Boolean,
});
export const Load = type.shape({ used: Resources.partial(), jobs: type.arrayof(Id).max(256) });
export const WorkerStatus = type.and(Worker.pick('id', 'draining'), Load);

// Pipelines.
export const Retry = type.shape({
  attempts: type.integer.range(1, 10),
  backoff: Seconds.optional(),
  on: type.arrayof(type.oneof('timeout', 'crash', 'failure')).min(1),
});
export const SecretRef = type.shape({ secret: Id, field: type.optional.string });
export const Environment = type.record(String, type.or(String, SecretRef));
export const StepBase = Named.extend({
  when: type.optional.string,
  timeout: Seconds.optional(),
  env: Environment.optional(),
});
export const ShellStep = StepBase.extend({
  run: 'shell',
  script: type.string.min(1),
  cwd: Path.optional(),
});
export const ImageStep = StepBase.extend({
  run: 'image',
  image: String,
  args: [String],
  files: type.arrayof(FileEntry).optional(),
});
export const CacheStep = StepBase.extend({
  run: 'cache',
  key: String,
  paths: type.arrayof(Path).min(1),
});
export const UploadStep = StepBase.extend({
  run: 'upload',
  glob: String,
  retention: Retention.optional(),
});
export const ApprovalStep = StepBase.omit('env').extend({ run: 'approval', role: Role });
export const Step = type.or(ShellStep, ImageStep, CacheStep, UploadStep, ApprovalStep);
export const JobPlan = Named.extend({
  needs: [Id],
  platform: Platform.partial(),
  resources: Resources.optional(),
  retry: Retry.optional(),
  steps: type.arrayof(Step).min(1),
});
export const PushTrigger = type.shape({
  on: 'push',
  branches: [String],
  paths: type.arrayof(Path).optional(),
});
export const TimerTrigger = type.shape({
  on: 'timer',
  every: Seconds,
  zone: type.string.default('UTC'),
});
export const ManualTrigger = type.shape({
  on: 'manual',
  by: PersonRef.optional(),
  inputs: Labels.optional(),
});
export const Trigger = type.or(PushTrigger, TimerTrigger, ManualTrigger);
export const Pipeline = Entity.extend(Named).extend({
  projectId: Id,
  triggers: [Trigger],
  jobs: type.record(String, JobPlan),
});

// Runs.
export const Timing = type.shape({
  startedAt: Timestamp.nullable(),
  endedAt: Timestamp.nullable(),
});
export const Commit = type.shape({
  hash: type.string.min(7).max(64),
  subject: String,
  author: PersonRef,
});
export const Place = type.shape({
  path: Path,
  line: type.integer.positive,
  columns: type.tuple(Number, Number).optional(),
});
export const Finding = type.shape({ severity: Severity, text: String, at: Place.optional() });
export const TestBase = type.shape({ suite: String, name: String, took: type.number.min(0) });
export const TestPassed = TestBase.extend({ outcome: 'passed', flaky: type.optional.boolean });
export const TestFailed = TestBase.extend({ outcome: 'failed', findings: [Finding] });
export const TestSkipped = TestBase.omit('took').extend({
  outcome: 'skipped',
  why: type.maybe.string,
});
export const TestResult = type.or(TestPassed, TestFailed, TestSkipped);
export const StepResult = Timing.extend({
  index: type.integer,
  phase: Phase,
  exitCode: type.nullable.integer,
});
export const Job = Entity.extend(Timing).extend({
  runId: Id,
  phase: Phase,
  workerId: Id.nullable(),
  steps: [StepResult],
});
export const Run = Entity.extend(Timing).extend({
  pipelineId: Id,
  phase: Phase,
  commit: Commit,
  cause: Trigger,
  jobs: [Job],
});
export const RunSummary = Run.omit('jobs', 'cause');
export const Lease = type.and(
  type.shape({ token: String, expiresAt: Timestamp }),
  Job.pick('id', 'runId'),
);
export const LogLine = type.shape({
  at: Timestamp,
  stream: type.oneof('out', 'err'),
  text: String,
});

// Calls, and their replies.
export const HelloCall = Call.extend({
  method: 'hello',
  params: Params.extend({
    software: Software,
    features: Features,
    versions: type.arrayof(type.integer).min(1),
  }),
});
export const HelloReply = Reply.extend({ software: Software, features: Features, you: Actor });
export const PingCall = Call.extend({ method: 'ping' });
export const ListProjectsCall = Call.extend({
  method: 'projects.list',
  params: PageParams.extend({ archived: type.optional.boolean }).optional(),
});
export const ListProjectsReply = PageReply.extend({ projects: [Project] });
export const CreateProjectCall = Call.extend({
  method: 'projects.create',
  params: Params.extend(ProjectDraft),
});
export const ChangeProjectCall = Call.extend({
  method: 'projects.change',
  params: Params.extend({ id: Id, patch: ProjectPatch }),
});
export const ProjectReply = Reply.extend({ project: Project });
export const InviteCall = Call.extend({
  method: 'members.invite',
  params: Params.extend(Person.pick('email')).extend({ projectId: Id, role: Role }),
});
export const InviteReply = Reply.extend(Membership);
export const ProjectPageParams = PageParams.extend({ projectId: Id });
export const ListPipelinesCall = Call.extend({
  method: 'pipelines.list',
  params: ProjectPageParams,
});
export const ListPipelinesReply = PageReply.extend({ pipelines: [Pipeline] });
export const SavePipelineCall = Call.extend({
  method: 'pipelines.save',
  params: Params.extend({
    pipeline: Pipeline.omit('createdAt', 'updatedAt'),
    dryRun: type.boolean.default(false),
  }),
});
export const SavePipelineReply = Reply.extend({ id: Id, findings: [Finding] });
export const StartRunCall = Call.extend({
  method: 'runs.start',
  params: Params.extend({
    pipelineId: Id,
    commit: Commit.pick('hash'),
    cause: ManualTrigger.optional(),
  }),
});
export const RunParams = Params.extend({ runId: Id });
export const GetRunCall = Call.extend({ method: 'runs.get', params: RunParams });
export const RunReply = Reply.extend({ run: Run });
export const CancelRunCall = Call.extend({
  method: 'runs.cancel',
  params: RunParams.extend({ why: type.string.max(200).optional() }),
});
export const ListRunsCall = Call.extend({
  method: 'runs.list',
  params: ProjectPageParams.extend({
    phases: type.arrayof(Phase).optional(),
    since: Timestamp.optional(),
  }),
});
export const ListRunsReply = PageReply.extend({ runs: [RunSummary] });
export const JobParams = RunParams.extend({ jobId: Id });
export const ApproveCall = Call.extend({
  method: 'jobs.approve',
  params: JobParams.extend({ verdict: type.oneof('allow', 'deny') }),
});
export const ReadLogCall = Call.extend({
  method: 'logs.read',
  params: JobParams.extend(PageParams),
});
export const ReadLogReply = PageReply.extend({ lines: [LogLine] });
export const ListTestsCall = Call.extend({
  method: 'tests.list',
  params: JobParams.extend(PageParams).extend({ failedOnly: type.optional.boolean }),
});
export const ListTestsReply = PageReply.extend({ results: [TestResult] });
export const ListArtifactsCall = Call.extend({
  method: 'artifacts.list',
  params: RunParams.extend(PageParams),
});
export const ListArtifactsReply = PageReply.extend({ artifacts: [Artifact] });
export const JoinCall = Call.extend({
  method: 'workers.join',
  params: Params.extend(Worker.omit('id', 'createdAt', 'updatedAt', 'draining')),
});
export const JoinReply = Reply.extend({ worker: Worker, heartbeat: Seconds });
export const TakeJobCall = Call.extend({
  method: 'workers.take',
  params: Params.extend({ workerId: Id, free: Resources }),
});
export const TakeJobReply = Reply.extend({
  work: type.nullable({ lease: Lease, plan: JobPlan, files: [FileEntry] }),
});
export const LeaseParams = Params.extend({ lease: Lease });
export const FinishJobCall = Call.extend({
  method: 'workers.finish',
  params: LeaseParams.extend(Job.pick('phase', 'steps')).extend({
    tests: type.arrayof(TestResult).default([]),
  }),
});
export const FindCacheCall = Call.extend({
  method: 'cache.find',
  params: LeaseParams.extend({ keys: type.arrayof(String).min(1).max(10) }),
});
export const FindCacheReply = Reply.extend({ entry: CacheEntry.nullable() });
export const UploadCall = Call.extend({
  method: 'artifacts.upload',
  params: LeaseParams.extend(Artifact.pick('path', 'digest', 'size', 'mediaType')),
});
export const UploadReply = Reply.extend({ url: String, headers: Labels, expiresAt: Timestamp });
export const Secret = Stamped.extend({
  name: type.string.uppercase().max(64),
  scope: type.oneof('project', 'pipeline'),
  value: type.string.max(65536),
});
export const PutSecretCall = Call.extend({
  method: 'secrets.put',
  params: Params.extend(Secret.pick('name', 'scope', 'value')).extend({ projectId: Id }),
});
export const ListSecretsCall = Call.extend({ method: 'secrets.list', params: ProjectPageParams });
export const ListSecretsReply = PageReply.extend({ secrets: [Secret.omit('value')] });
export const Period = type.shape({ from: Timestamp, to: Timestamp });
export const UsageCall = Call.extend({
  method: 'usage.get',
  params: Params.extend(Period).extend({ projectId: Id }),
});
export const UsageReply = Reply.extend({
  period: Period,
  used: Quota.omit('parallel'),
  allowed: Quota,
});
export const DrainCall = Call.extend({
  method: 'workers.drain',
  params: Params.extend({ workerId: Id, within: Seconds.optional() }),
});

// Signals, which get no reply.
export const AbandonSignal = Signal.extend({
  method: 'abandon',
  params: Params.extend({ callId: CallId }),
});
export const ProgressSignal = Signal.extend({
  method: 'progress',
  params: Params.extend({ callId: CallId, done: type.number.range(0, 1) }),
});
export const RunChangedSignal = Signal.extend({
  method: 'runs.changed',
  params: Params.extend(RunSummary.partial().required('id')),
});
export const LogSignal = Signal.extend({
  method: 'logs.append',
  params: LeaseParams.extend({ lines: type.arrayof(LogLine).max(1000) }),
});
export const HeartbeatSignal = Signal.extend({
  method: 'workers.heartbeat',
  params: type.and(Params, WorkerStatus),
});
export const NoticeSignal = Signal.extend({
  method: 'notice',
  params: Params.extend(Finding.omit('at')),
});

// What each side may send.
export const UserCall = type.or(
  HelloCall,
  PingCall,
  ListProjectsCall,
  CreateProjectCall,
  ChangeProjectCall,
  InviteCall,
  ListPipelinesCall,
  SavePipelineCall,
  StartRunCall,
  GetRunCall,
  CancelRunCall,
  ListRunsCall,
  ApproveCall,
  ReadLogCall,
  ListTestsCall,
  ListArtifactsCall,
  PutSecretCall,
  ListSecretsCall,
  UsageCall,
  DrainCall,
);
export const WorkerCall = type.or(
  HelloCall,
  PingCall,
  JoinCall,
  TakeJobCall,
  FinishJobCall,
  FindCacheCall,
  UploadCall,
);
export const WorkerSignal = type.or(AbandonSignal, ProgressSignal, LogSignal, HeartbeatSignal);
export const ServerSignal = type.or(AbandonSignal, ProgressSignal, RunChangedSignal, NoticeSignal);
export const UserReply = type.or(
  EmptyReply,
  HelloReply,
  ListProjectsReply,
  ProjectReply,
  InviteReply,
  ListPipelinesReply,
  SavePipelineReply,
  RunReply,
  ListRunsReply,
  ReadLogReply,
  ListTestsReply,
  ListArtifactsReply,
  ListSecretsReply,
  UsageReply,
);
export const WorkerReply = type.or(
  EmptyReply,
  HelloReply,
  JoinReply,
  TakeJobReply,
  FindCacheReply,
  UploadReply,
);
export const ToServer = type.or(UserCall, WorkerCall, WorkerSignal);
export const FromServer = type.or(UserReply, WorkerReply, ServerSignal);

// The type of each.
export type Id = Infer<typeof Id>;
export type Digest = Infer<typeof Digest>;
export type Timestamp = Infer<typeof Timestamp>;
export type Seconds = Infer<typeof Seconds>;
export type Bytes = Infer<typeof Bytes>;
export type Path = Infer<typeof Path>;
export type Cursor = Infer<typeof Cursor>;
export type CallId = Infer<typeof CallId>;
export type Labels = Infer<typeof Labels>;
export type Severity = Infer<typeof Severity>;
export type Phase = Infer<typeof Phase>;
export type Trace = Infer<typeof Trace>;
export type Context = Infer<typeof Context>;
export type Params = Infer<typeof Params>;
export type Call = Infer<typeof Call>;
export type Signal = Infer<typeof Signal>;
export type Reply = Infer<typeof Reply>;
export type Envelope = Infer<typeof Envelope>;
export type CallFrame = Infer<typeof CallFrame>;
export type SignalFrame = Infer<typeof SignalFrame>;
export type ReplyFrame = Infer<typeof ReplyFrame>;
export type Fault = Infer<typeof Fault>;
export type FaultFrame = Infer<typeof FaultFrame>;
export type Frame = Infer<typeof Frame>;
export type EmptyReply = Infer<typeof EmptyReply>;
export type PageParams = Infer<typeof PageParams>;
export type PageReply = Infer<typeof PageReply>;
export type Named = Infer<typeof Named>;
export type Stamped = Infer<typeof Stamped>;
export type Entity = Infer<typeof Entity>;
export type Avatar = Infer<typeof Avatar>;
export type Person = Infer<typeof Person>;
export type Robot = Infer<typeof Robot>;
export type Actor = Infer<typeof Actor>;
export type PersonRef = Infer<typeof PersonRef>;
export type Role = Infer<typeof Role>;
export type Membership = Infer<typeof Membership>;
export type Repository = Infer<typeof Repository>;
export type Quota = Infer<typeof Quota>;
export type Project = Infer<typeof Project>;
export type ProjectDraft = Infer<typeof ProjectDraft>;
export type ProjectPatch = Infer<typeof ProjectPatch>;
export type FileBase = Infer<typeof FileBase>;
export type InlineFile = Infer<typeof InlineFile>;
export type StoredFile = Infer<typeof StoredFile>;
export type LinkedFile = Infer<typeof LinkedFile>;
export type FileEntry = Infer<typeof FileEntry>;
export type Retention = Infer<typeof Retention>;
export type Artifact = Infer<typeof Artifact>;
export type CacheEntry = Infer<typeof CacheEntry>;
export type Platform = Infer<typeof Platform>;
export type Resources = Infer<typeof Resources>;
export type Features = Infer<typeof Features>;
export type Software = Infer<typeof Software>;
export type Worker = Infer<typeof Worker>;
export type Load = Infer<typeof Load>;
export type WorkerStatus = Infer<typeof WorkerStatus>;
export type Retry = Infer<typeof Retry>;
export type SecretRef = Infer<typeof SecretRef>;
export type Environment = Infer<typeof Environment>;
export type StepBase = Infer<typeof StepBase>;
export type ShellStep = Infer<typeof ShellStep>;
export type ImageStep = Infer<typeof ImageStep>;
export type CacheStep = Infer<typeof CacheStep>;
export type UploadStep = Infer<typeof UploadStep>;
export type ApprovalStep = Infer<typeof ApprovalStep>;
export type Step = Infer<typeof Step>;
export type JobPlan = Infer<typeof JobPlan>;
export type PushTrigger = Infer<typeof PushTrigger>;
export type TimerTrigger = Infer<typeof TimerTrigger>;
export type ManualTrigger = Infer<typeof ManualTrigger>;
export type Trigger = Infer<typeof Trigger>;
export type Pipeline = Infer<typeof Pipeline>;
export type Timing = Infer<typeof Timing>;
export type Commit = Infer<typeof Commit>;
export type Place = Infer<typeof Place>;
export type Finding = Infer<typeof Finding>;
export type TestBase = Infer<typeof TestBase>;
export type TestPassed = Infer<typeof TestPassed>;
export type TestFailed = Infer<typeof TestFailed>;
export type TestSkipped = Infer<typeof TestSkipped>;
export type TestResult = Infer<typeof TestResult>;
export type StepResult = Infer<typeof StepResult>;
export type Job = Infer<typeof Job>;
export type Run = Infer<typeof Run>;
export type RunSummary = Infer<typeof RunSummary>;
export type Lease = Infer<typeof Lease>;
export type LogLine = Infer<typeof LogLine>;
export type HelloCall = Infer<typeof HelloCall>;
export type HelloReply = Infer<typeof HelloReply>;
export type PingCall = Infer<typeof PingCall>;
export type ListProjectsCall = Infer<typeof ListProjectsCall>;
export type ListProjectsReply = Infer<typeof ListProjectsReply>;
export type CreateProjectCall = Infer<typeof CreateProjectCall>;
export type ChangeProjectCall = Infer<typeof ChangeProjectCall>;
export type ProjectReply = Infer<typeof ProjectReply>;
export type InviteCall = Infer<typeof InviteCall>;
export type InviteReply = Infer<typeof InviteReply>;
export type ProjectPageParams = Infer<typeof ProjectPageParams>;
export type ListPipelinesCall = Infer<typeof ListPipelinesCall>;
export type ListPipelinesReply = Infer<typeof ListPipelinesReply>;
export type SavePipelineCall = Infer<typeof SavePipelineCall>;
export type SavePipelineReply = Infer<typeof SavePipelineReply>;
export type StartRunCall = Infer<typeof StartRunCall>;
export type RunParams = Infer<typeof RunParams>;
export type GetRunCall = Infer<typeof GetRunCall>;
export type RunReply = Infer<typeof RunReply>;
export type CancelRunCall = Infer<typeof CancelRunCall>;
export type ListRunsCall = Infer<typeof ListRunsCall>;
export type ListRunsReply = Infer<typeof ListRunsReply>;
export type JobParams = Infer<typeof JobParams>;
export type ApproveCall = Infer<typeof ApproveCall>;
export type ReadLogCall = Infer<typeof ReadLogCall>;
export type ReadLogReply = Infer<typeof ReadLogReply>;
export type ListTestsCall = Infer<typeof ListTestsCall>;
export type ListTestsReply = Infer<typeof ListTestsReply>;
export type ListArtifactsCall = Infer<typeof ListArtifactsCall>;
export type ListArtifactsReply = Infer<typeof ListArtifactsReply>;
export type JoinCall = Infer<typeof JoinCall>;
export type JoinReply = Infer<typeof JoinReply>;
export type TakeJobCall = Infer<typeof TakeJobCall>;
export type TakeJobReply = Infer<typeof TakeJobReply>;
export type LeaseParams = Infer<typeof LeaseParams>;
export type FinishJobCall = Infer<typeof FinishJobCall>;
export type FindCacheCall = Infer<typeof FindCacheCall>;
export type FindCacheReply = Infer<typeof FindCacheReply>;
export type UploadCall = Infer<typeof UploadCall>;
export type UploadReply = Infer<typeof UploadReply>;
export type Secret = Infer<typeof Secret>;
export type PutSecretCall = Infer<typeof PutSecretCall>;
export type ListSecretsCall = Infer<typeof ListSecretsCall>;
export type ListSecretsReply = Infer<typeof ListSecretsReply>;
export type Period = Infer<typeof Period>;
export type UsageCall = Infer<typeof UsageCall>;
export type UsageReply = Infer<typeof UsageReply>;
export type DrainCall = Infer<typeof DrainCall>;
export type AbandonSignal = Infer<typeof AbandonSignal>;
export type ProgressSignal = Infer<typeof ProgressSignal>;
export type RunChangedSignal = Infer<typeof RunChangedSignal>;
export type LogSignal = Infer<typeof LogSignal>;
export type HeartbeatSignal = Infer<typeof HeartbeatSignal>;
export type NoticeSignal = Infer<typeof NoticeSignal>;
export type UserCall = Infer<typeof UserCall>;
export type WorkerCall = Infer<typeof WorkerCall>;
export type WorkerSignal = Infer<typeof WorkerSignal>;
export type ServerSignal = Infer<typeof ServerSignal>;
export type UserReply = Infer<typeof UserReply>;
export type WorkerReply = Infer<typeof WorkerReply>;
export type ToServer = Infer<typeof ToServer>;
export type FromServer = Infer<typeof FromServer>;
