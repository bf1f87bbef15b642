/** Asks the reader to predict a block's result before it is shown. */
export interface Question {
  text: string;
  choices: string[];
  answer: string;
  because?: string;
}
