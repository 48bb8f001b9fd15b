package org.vitrine.swing;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import javax.swing.TransferHandler;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;

/** Hands the files that are dropped on a component to its view. */
@SuppressWarnings("serial") // A view cannot be serialized.
final class FileDrops extends TransferHandler {
    private final View view;

    FileDrops(View view) {
        this.view = view;
    }

    @Override
    public boolean canImport(TransferSupport transfer) {
        if (!transfer.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
            return false;
        } else if (transfer.isDrop()) {
            // After a move, the program that the files came from would delete them.
            if ((transfer.getSourceDropActions() & COPY) == 0) {
                return false;
            }
            transfer.setDropAction(COPY);
        }
        return true;
    }

    @Override
    public boolean importData(TransferSupport transfer) {
        try {
            if (canImport(transfer)
                    && transfer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
                            instanceof List<?> files) {
                view.sendLater(new InputEvent.Drop(
                        files.stream().map(file -> ((File) file).toPath()).toList()));
                return true;
            }
        } catch (IOException | UnsupportedFlavorException | InvalidPathException e) {
            view.post(Notice.error("the dropped files cannot be read: " + e.getMessage()));
        }
        return false;
    }
}
