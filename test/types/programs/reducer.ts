// A reducer, as a new user would write it.
import { match, type, type Infer } from 'typeglass';

const Todo = type.shape({ id: type.integer, title: type.text(1), done: Boolean });
const Action = type.or(
  { type: 'add', todo: Todo.omit('done') },
  { type: type.oneof('toggle', 'remove'), id: type.integer },
  { type: 'show', filter: type.enum(['all', 'open', 'done']) },
  { type: 'load', todos: [Todo] },
);
type Action = Infer<typeof Action>;
interface State {
  readonly todos: readonly Infer<typeof Todo>[];
  readonly filter: 'all' | 'open' | 'done';
  readonly saving: boolean;
}

export const reduce = (state: State, action: Action): State =>
  type(action).assert.by('type', {
    add: ({ todo }) => ({ ...state, todos: [...state.todos, { ...todo, done: false }] }),
    toggle: ({ id }) => ({
      ...state,
      todos: state.todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)),
    }),
    remove: ({ id }) => ({ ...state, todos: state.todos.filter((todo) => todo.id !== id) }),
    show: ({ filter }) => ({ ...state, filter }),
    load: ({ todos }) => ({ todos, filter: 'all', saving: false }),
  });

export const replay = (log: unknown[], start: State): State =>
  log.filter(Action).reduce(reduce, start);
export const added = (log: Action[]) =>
  log.filter(type.shape({ type: 'add' })).map((a) => a.todo.title);

export const visible = (state: State): State['todos'] =>
  type(state).assert.on(
    { saving: true },
    () => [],
    { filter: 'all' },
    ({ todos }) => todos,
    { filter: 'open' },
    ({ todos }) => todos.filter(type.shape({ done: false })),
    { filter: 'done' },
    ({ todos }) => todos.filter((todo) => todo.done),
  );

export const status = (state: State): 'busy' | 'empty' | 'ready' =>
  match(state)(
    { saving: true },
    () => 'busy',
    { todos: type.empty },
    () => 'empty',
    type.any,
    () => 'ready',
  );
