/* global onRecordCreateRequest, onRecordUpdateRequest, BadRequestError, ValidationError */
function checkTalks(event) {
  const at = (JSON.parse(event.record.getString('talks') || 'null') ?? []).findIndex(({ title }) => !title);
  if (at < 0) return event.next();
  const title = new ValidationError('validation_required', 'Cannot be blank.');
  throw new BadRequestError('Failed to save the record.', { talks: { [at]: { title } } });
}

onRecordCreateRequest(checkTalks, 'events');
onRecordUpdateRequest(checkTalks, 'events');
