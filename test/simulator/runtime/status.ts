/** The numbers with which Word answers a Common API call. */
export const STATUS = {
  ok: 0,
  readOnly: 2002,
  internal: 5001,
  requestTooLarge: 5103,
  noSuchXml: 6000,
  badXml: 6100,
  fileFailed: 11001,
};
