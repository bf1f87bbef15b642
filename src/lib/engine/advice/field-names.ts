/** The key that was meant by one that does not exist. */
import { FIELD_NAMES } from '../simpletask/fields.ts';
import { folded, likelyName } from './vocabulary.ts';

/** Other words for each field, from older versions, the app's help and todo.txt itself. */
const OTHER_WORDS: Record<string, string> = {
  due: 'duedate deadline dueon',
  threshold: 'thresholddate t start startdate',
  createdate: 'created createddate creationdate creation create createdat createdon',
  completiondate: 'completeddate completedate completion donedate completedat completedon',
  text: 'task tasktext title description name body content summary subject',
  recurrence: 'rec recur recurring repeat recurrencepattern',
  completed: 'complete done finished iscompleted x checked',
  priority: 'prio pri',
  tags: 'tag project projects',
  lists: 'list context contexts',
};

export function fieldMeantBy(name: string): string | undefined {
  const word = folded(name);
  return (
    FIELD_NAMES.find((field) => field === word || OTHER_WORDS[field].split(' ').includes(word)) ??
    likelyName(name, FIELD_NAMES)
  );
}
