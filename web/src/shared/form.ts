/**
 * A form's click listener, in place of one for `submit`, which never fires in a sandboxed frame. Enter in a field
 * clicks the form's button too.
 */
export function onSubmitClick(submit: () => void): (click: Event) => void {
  return (click) => {
    const button = (click.target as Element).closest("button");
    if (button?.type !== "submit") return;
    click.preventDefault();
    if (button.form?.reportValidity()) submit();
  };
}
